/* pairs FILE prints "d10 d01 count" for each non-zero cell of the AHB distribution, from two popcounts a pair. */
#include <inttypes.h>

#include "words.h"

static uint64_t one_way[65][65];

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    const struct code code = read_code(argv[1]);
    const uint64_t *end = code.words + code.size;
    for (const uint64_t *first = code.words; first < end; first++) {
        const uint64_t x = *first;
        for (const uint64_t *other = first + 1; other < end; other++) one_way[ones(x & ~*other)][ones(~x & *other)]++;
    }
    for (int d10 = 0; d10 <= code.length; d10++) {
        for (int d01 = 0; d10 + d01 <= code.length; d01++) {
            const uint64_t both_ways = one_way[d10][d01] + one_way[d01][d10];
            if (both_ways > 0) printf("%d %d %" PRIu64 "\n", d10, d01, both_ways);
        }
    }
    return 0;
}
