package org.snarkforge.proper.bitmap;

import java.util.stream.IntStream;

/** The tables of a {@link VectorKernel}, whose vectors have a given number of words. */
final class Layout {
  /** The partners of the top one of ten vertices, numbered as in {@link Projection}. */
  static final int[] PARTNERS = {0, 1, 2, 3, 4, 5, 6, 8, 9};

  static final int TOP = 7;

  /** In the table of masks, the entry of an index bit that is the same in all of a vector. */
  static final int WHOLE = 9;

  /** The entry of the parity vertex. */
  static final int PARITY = 10;

  private Layout() {}

  /** The rows that adding each vertex toggles: index bits, parity vertex and anchor. */
  static int[] variables(int bits, int width) {
    int[] variables = new int[bits + 2];
    for (int bit = 0; bit < bits; bit++) {
      variables[bit] = width << bit;
    }
    variables[bits + 1] = width * ((1 << bits) - 1);
    return variables;
  }

  /** For each partner of the top vertex, the rows of the 64 cuts among the other eight. */
  static int[] withoutPair(int width) {
    int[] rows = new int[10 * 64];
    for (int partner : PARTNERS) {
      int[] others = without(variables(8, width), TOP, partner);
      for (int cut = 0; cut < 64; cut++) {
        int row = (Integer.bitCount(cut) & 1) * others[6];
        for (int bit = 0; bit < 6; bit++) {
          row ^= ((cut >> bit) & 1) * others[bit];
        }
        rows[64 * partner + cut] = row;
      }
    }
    return rows;
  }

  /** For each partner of the first of eight vertices, the variables of the other six. */
  static int[][] otherSix(int width) {
    return IntStream.range(0, 8)
        .mapToObj(partner -> without(variables(6, width), 0, partner))
        .toArray(int[][]::new);
  }

  private static int[] without(int[] variables, int one, int other) {
    return IntStream.range(0, variables.length)
        .filter(i -> i != one && i != other)
        .map(i -> variables[i])
        .toArray();
  }

  /**
   * Two vectors for each entry: the positions whose set lacks that vertex, and their complement.
   * The first entries are those of the index bits that vary inside a vector.
   */
  static long[] masks(int width) {
    long[] masks = new long[2 * width * (PARITY + 1)];
    for (int entry = 0; entry <= PARITY; entry++) {
      for (int word = 0; word < width; word++) {
        long mask;
        if (entry < CutBitmap.LOW_BITS) {
          mask = Projection.CLEAR[entry];
        } else if (entry == PARITY) {
          mask = Projection.even(word);
        } else {
          mask = ((word >> (entry - CutBitmap.LOW_BITS)) & 1) - 1L;
        }
        masks[2 * width * entry + word] = mask;
        masks[2 * width * entry + width + word] = ~mask;
      }
    }
    return masks;
  }
}
