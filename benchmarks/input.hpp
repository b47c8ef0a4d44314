// The fast reader that both baselines share: blocks from fread, digits by hand.
#include <cstdio>
#include <cstdlib>
#include <vector>

struct Input {
    std::vector<int> weak, small, weights, sizes;

    explicit Input(const char* path) : file(std::fopen(path, "rb")) {
        if (!file) std::exit(2);
        weak.resize(number());
        small.resize(number());
        weights.resize(number());
        sizes.resize(weights.size());
        for (int& limit : weak) limit = number();
        for (int& limit : small) limit = number();
        for (size_t toy = 0; toy < weights.size(); toy++) {
            weights[toy] = number();
            sizes[toy] = number();
        }
    }

private:
    std::FILE* file;
    char buffer[1 << 16];
    size_t at = 0, filled = 0;

    int character() {
        if (at == filled) at = 0, filled = std::fread(buffer, 1, sizeof buffer, file);
        return filled ? buffer[at++] : EOF;
    }

    int number() {
        int c = character(), value = 0;
        while (c != EOF && c < '0') c = character();
        for (; c >= '0'; c = character()) value = value * 10 + (c - '0');
        return value;
    }
};

// The least k from 1 to `most` for which `enough` holds, or -1.
template <class Test>
int least_enough(int most, Test enough) {
    int low = 1, high = most + 1;
    while (low < high) {
        int k = low + (high - low) / 2;
        if (enough(k)) high = k;
        else low = k + 1;
    }
    return low > most ? -1 : low;
}
