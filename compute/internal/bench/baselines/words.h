/* Reads a code for the baselines: one word of at most 64 zeros and ones a line. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct code {
    uint64_t *words;
    size_t size;
    int length;
};

static inline int ones(uint64_t x) { return __builtin_popcountll(x); }

static void fail(const char *what) {
    perror(what);
    exit(1);
}

static struct code read_code(const char *path) {
    FILE *file = fopen(path, "r");
    if (!file) fail(path);
    struct code code = {0};
    size_t room = 0;
    for (char text[128]; fgets(text, sizeof text, file);) {
        if (code.size == room) {
            room = 2 * room + 1024;
            code.words = realloc(code.words, room * sizeof *code.words);
            if (!code.words) fail(path);
        }
        code.length = (int)strspn(text, "01");
        code.words[code.size++] = strtoull(text, NULL, 2);
    }
    fclose(file);
    return code;
}
