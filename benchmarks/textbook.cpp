// The usual contest solution: sort, binary search on k, and a heap of candidates.
#include <algorithm>
#include <queue>

#include "input.hpp"

int main(int, char** arguments) {
    Input in(arguments[1]);
    std::vector<std::pair<int, int>> toys(in.weights.size());
    for (size_t toy = 0; toy < toys.size(); toy++) toys[toy] = {in.weights[toy], in.sizes[toy]};
    std::sort(toys.begin(), toys.end());
    std::sort(in.weak.begin(), in.weak.end());
    std::sort(in.small.rbegin(), in.small.rend());

    auto enough = [&](int k) {
        std::priority_queue<int> sizes;
        size_t next = 0;
        for (int limit : in.weak) {
            while (next < toys.size() && toys[next].first < limit) sizes.push(toys[next++].second);
            for (int taken = 0; taken < k && !sizes.empty(); taken++) sizes.pop();
        }
        while (next < toys.size()) sizes.push(toys[next++].second);
        for (int limit : in.small)
            for (int taken = 0; taken < k && !sizes.empty() && sizes.top() < limit; taken++)
                sizes.pop();
        return sizes.empty();
    };
    std::printf("%d\n", least_enough(toys.size(), enough));
}
