// A tuned solution: ranks, a counting sort, and union-find to the next robot with time left.
#include <algorithm>
#include <numeric>

#include "input.hpp"

// How many of the sorted limits exceed the value, by a binary search without branches.
static int count_above(const std::vector<int>& limits, int value) {
    if (limits.empty()) return 0;
    const int* base = limits.data();
    for (size_t length = limits.size(); length > 1; length -= length / 2)
        base += base[length / 2] <= value ? length / 2 : 0;
    return limits.data() + limits.size() - base - (*base <= value);
}

int main(int, char** arguments) {
    Input in(arguments[1]);
    const int A = in.weak.size(), B = in.small.size(), T = in.weights.size();
    std::sort(in.weak.begin(), in.weak.end());
    std::sort(in.small.begin(), in.small.end());

    // The toys' ranks a, in order of their ranks b. Row b ends at row_end[b].
    std::vector<int> row_end(B + 2), a_by_row(T);
    for (int& size : in.sizes) row_end[(size = count_above(in.small, size)) + 1]++;
    std::partial_sum(row_end.begin(), row_end.end(), row_end.begin());
    for (int toy = 0; toy < T; toy++)
        a_by_row[row_end[in.sizes[toy]]++] = count_above(in.weak, in.weights[toy]);

    // Largest toys first, each to the weakest robot that has time; robot 0 stands for none.
    std::vector<int> free_robot(A + 1), load(A + 1);
    auto enough = [&](int k) {
        std::iota(free_robot.begin(), free_robot.end(), 0);
        std::fill(load.begin(), load.end(), 0);
        long long left = 0;
        for (int b = 0, toy = 0; b <= B; b++) {
            for (; toy < row_end[b]; toy++) {
                int robot = a_by_row[toy];
                while (free_robot[robot] != robot)
                    robot = free_robot[robot] = free_robot[free_robot[robot]];
                if (robot == 0) left++;
                else if (++load[robot] == k) free_robot[robot] = robot - 1;
            }
            if (left > 1LL * k * b) return false;
        }
        return true;
    };
    std::printf("%d\n", least_enough(T, enough));
}
