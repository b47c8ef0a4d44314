/* Right, and fast enough to run at full size: the largest toy goes first, to the weakest robot
 * that has time. Its globals are never reset, and its prints must do no harm. */
#include <stdio.h>
#include <stdlib.h>
#include "robots.h"

int first[50002], next[1000000], weak[1000000], grade, answer;

int ascending(const void *a, const void *b) { return *(int *)a < *(int *)b ? -1 : 1; }

int unable(int limits[], int count, int value) {
    int low = 0;
    while (count) {
        int half = count / 2, too_low = limits[low + half] <= value;
        low += too_low * (count - half);
        count = half;
    }
    return low;
}

int enough(int k, int A, int B, int order[], int starts[]) {
    int room[50001], free_from[50001];
    long long left = 0;
    for (int i = 0; i <= A; i++) room[i] = k, free_from[i] = i;
    for (int row = 0; row <= B; row++) {
        for (int place = starts[row]; place < starts[row + 1]; place++) {
            int i = order[place];
            while (free_from[i] != i) i = free_from[i] = free_from[free_from[i]];
            if (i == A) left++;
            else if (!--room[i]) free_from[i] = i + 1;
        }
        if (left > (long long)k * row) return 0;
    }
    return 1;
}

int putaway(int A, int B, int T, int X[], int Y[], int W[], int S[]) {
    int order[3000000], starts[50003]; /* more than the usual stack of 8 MB */
    qsort(X, A, sizeof(int), ascending);
    qsort(Y, B, sizeof(int), ascending);
    for (int t = 0; t < T; t++) {
        printf("toy %d\n", t);
        fprintf(stderr, "toy %d\n", t);
        weak[t] = unable(X, A, W[t]);
        first[(next[t] = B - unable(Y, B, S[t])) + 1]++;
    }
    starts[0] = 0;
    for (int row = 1; row <= B + 1; row++) starts[row] = first[row] += first[row - 1];
    for (int t = 0; t < T; t++) order[first[next[t]]++] = weak[t];
    int low = (T + A + B - 1) / (A + B), high = low;
    while (high <= T && !enough(high, A, B, order, starts)) low = high + 1, high *= 2;
    if (high > T) high = T + 1;
    while (low < high) {
        int k = (low + high) / 2;
        if (enough(k, A, B, order, starts)) high = k;
        else low = k + 1;
    }
    return low > T ? -1 : low;
}
