// Two markers of 3×3 bits, each in four rotations.
static unsigned char DICT_3X3_2_BYTES[][4][2] =
    { { { 208, 1 }, { 51, 0 }, { 133, 1 }, { 102, 0 }, },
      { { 92, 0 }, { 89, 0 }, { 29, 0 }, { 77, 0 }, }, };
