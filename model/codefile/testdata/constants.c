/* Four words, such as 0x0b. */
static const int offsets[2] = {3, 7};
static uint64_t codedata[4] = {
   0x000bUL, 0x0016UL, // the first two
   0x002cUL, 0x0031UL,
};
const int nbits = 6;
