// The usual shape: the header, everything included, large globals that are never reset.
#include <bits/stdc++.h>
#include "robots.h"
using namespace std;

pair<int, int> toys[1000005];
int filled, grade, answer, counts, weak, small;  // named as a grader might name its own

bool enough(int k, int A, int B, int X[], int Y[]) {
    priority_queue<int> sizes;
    int next = 0;
    for (int i = 0; i < A; i++) {
        while (next < filled && toys[next].first < X[i]) sizes.push(toys[next++].second);
        for (int taken = 0; taken < k && !sizes.empty(); taken++) sizes.pop();
    }
    while (next < filled) sizes.push(toys[next++].second);
    for (int j = B - 1; j >= 0; j--)
        for (int taken = 0; taken < k && !sizes.empty() && sizes.top() < Y[j]; taken++) sizes.pop();
    return sizes.empty();
}

int putaway(int A, int B, int T, int X[], int Y[], int W[], int S[]) {
    for (int t = 0; t < T; t++) toys[filled++] = {W[t], S[t]};
    sort(toys, toys + T);
    sort(X, X + A);
    sort(Y, Y + B);
    int low = 1, high = T + 1;
    while (low < high) {
        int k = (low + high) / 2;
        if (enough(k, A, B, X, Y)) high = k;
        else low = k + 1;
    }
    return low > T ? -1 : low;
}
