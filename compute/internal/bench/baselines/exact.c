/* exact FILE P Q prints the maximum-likelihood error probability, with ties as failures, by trying every codeword
   on every received word. */
#include <math.h>

#include "words.h"

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    const struct code code = read_code(argv[1]);
    const double p = strtod(argv[2], NULL), q = strtod(argv[3], NULL), tie = 1e-9;

    /* log Pr(y | x) = per_overlap·overlap + per_sent·wt(x) + per_received·wt(y) + n·log(1−p) */
    const double per_sent = log(q / (1 - p)), per_received = log(p / (1 - p));
    const double per_overlap = log((1 - p) * (1 - q) / (p * q)), silence = code.length * log(1 - p);
    double *own_part = calloc(code.size, sizeof *own_part);
    if (!own_part) fail("calloc");
    for (size_t i = 0; i < code.size; i++) own_part[i] = per_sent * ones(code.words[i]);

    long double decoded = 0;
    for (uint64_t y = 0; y < UINT64_C(1) << code.length; y++) {
        double winner = -INFINITY, runner_up = -INFINITY;
        for (size_t i = 0; i < code.size; i++) {
            const double likelihood = per_overlap * ones(code.words[i] & y) + own_part[i];
            if (likelihood <= runner_up) continue;
            runner_up = likelihood > winner ? winner : likelihood;
            winner = likelihood > winner ? likelihood : winner;
        }
        if (winner > runner_up + tie) decoded += exp(winner + per_received * ones(y) + silence);
    }
    printf("%.15Lg\n", 1 - decoded / code.size);
    return 0;
}
