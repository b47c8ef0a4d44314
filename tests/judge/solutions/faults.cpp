// Each case has one fault. A comment on the line at fault gives the case and the expected words.
#include <algorithm>
#include <cassert>
#include <cstdio>
#include <set>
#include <vector>
using namespace std;

int table[5], *nowhere;
volatile int sink;

int deeper(int n) {
    volatile int frame[500];
    frame[0] = n;
    return n < 0 ? 0 : deeper(n + 1) + frame[0];  // 7: runs out of stack
}

__attribute__((noinline)) int forgetful(int n) {  // 10: without returning a value
    if (n < 0) return 1;
}

int putaway(int A, int B, int T, int X[], int Y[], int W[], int S[]) {
    int local[4] = {}, *global = table, *on_stack = local, *freed, harmless[B];
    vector<int> three(3), many(40);
    set<int> none;
    switch (T) {
    case 1: sink = X[0] * 2000000000; break;  // 1: 2000000000.* does not fit in the type int
    case 2: sink = table[T + 3]; break;  // 2: uses index 5 in an array of length 5
    case 3: sink = global[T + 2]; break;  // 3: outside a global array
    case 4: sink = on_stack[T]; break;  // 4: outside a local array
    case 5: sink = X[A]; break;  // 5: outside an array or a vector
    case 6: sink = T / B; break;  // 6: divides by zero
    case 7: return deeper(0);
    case 8: assert(T < 8); break;  // 8: asserts T < 8, which is false
    case 9: return three.at(T);  // 9: throws an exception .std::out_of_range
    case 10: sink = forgetful(T); break;
    case 11: sink = three[T - 8]; break;  // 11: index 3 in a container of length 3|outside an array
    case 12: sink = *nowhere; break;  // 12: null pointer
    case 13: freed = new int; delete freed; sink = *freed; break;  // 13: already been freed
    case 14: sort(many.begin(), many.end(), less_equal<int>()); break;  // 14: strict|outside an
    case 15: sink = 1 << (T + 20); break;  // 15: undefined: shift exponent 35
    case 16:
        for (int i = 0; i < 50000; i++) fputs("more prints than the supervisor keeps", stderr);
        sink = 2000000000 + 2000000000 * A;
        sink = *nowhere;  // 16: overflows.* null pointer
        break;
    case 17:
        sink = 2000000000 + 2000000000 * A;  // 17: overflows.* outside an array
        sink = X[A];
        break;
    case 18:
        sink = X[A];  // 18: outside an array.* divides by zero
        sink = T / B;
        break;
    case 19: sink = *none.begin(); break;  // 19: at the end of its container|outside a local
    }
    return 0;
}
