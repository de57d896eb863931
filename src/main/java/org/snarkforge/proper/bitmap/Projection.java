package org.snarkforge.proper.bitmap;

/**
 * What placing a chord does to a {@link CutBitmap}, in word operations.
 *
 * <p>The chord starts at the <em>top</em> vertex, that of the highest index bit. A cut that the
 * chord crosses is escaped and disappears. The others lose the chord's two ends, or have neither,
 * so the bitmap shrinks to a quarter. Partners are numbered by their index bit; then come the
 * parity vertex and the anchor. The vertex below the top takes over the role of the partner.
 */
public final class Projection {
  /** The positions in a word whose index has an even number of ones. */
  static final long EVEN = 0x9669699669969669L;

  /** For each of the low index bits, the positions in a word where it is zero. */
  static final long[] CLEAR = {
    0x5555555555555555L,
    0x3333333333333333L,
    0x0F0F0F0F0F0F0F0FL,
    0x00FF00FF00FF00FFL,
    0x0000FFFF0000FFFFL,
    0x00000000FFFFFFFFL
  };

  private Projection() {}

  /** The partners of the top vertex whose pair is not itself a cut. */
  static int partners(long[] cuts, int open) {
    int half = cuts.length / 2;
    long word = cuts[half];
    int blocked = lowSingles(word) | (int) (word & 1) << (open - 2);
    blocked |= (int) (cuts[half - 1] >>> 63) << (open - 1);
    for (int step = 1; step < half; step *= 2) {
      blocked |=
          -(int) (cuts[(half + step) & (cuts.length - 1)] & 1) & (step << CutBitmap.LOW_BITS);
    }
    return ~blocked & (1 << open) - 1 & ~(1 << (open - 3));
  }

  /** Gathers positions 1, 2, 4, 8, 16 and 32 of a word. */
  private static int lowSingles(long word) {
    return (int)
        ((word >>> 1 & 3)
            | (word >>> 2 & 4)
            | (word >>> 5 & 8)
            | (word >>> 12 & 16)
            | (word >>> 27 & 32));
  }

  /** Writes the cuts that are left after the chord from the top vertex to {@code partner}. */
  static void place(long[] cuts, int open, int partner, long[] left) {
    int quarter = left.length;
    if (partner < CutBitmap.LOW_BITS) {
      for (int i = 0; i < quarter; i++) {
        left[i] =
            withLow(
                partner, cuts[i], cuts[quarter + i], cuts[2 * quarter + i], cuts[3 * quarter + i]);
      }
    } else if (partner < open - 2) {
      int stride = 1 << (partner - CutBitmap.LOW_BITS);
      for (int i = 0; i < quarter; i++) {
        int without = i + ((i & stride) == 0 ? 0 : quarter - stride);
        left[i] = cuts[without] | cuts[2 * quarter + without + stride];
      }
    } else if (partner == open - 2) {
      for (int i = 0; i < quarter; i++) {
        long even = even(i);
        left[i] =
            withParity(
                even, cuts[i], cuts[quarter + i], cuts[2 * quarter + i], cuts[3 * quarter + i]);
      }
    } else {
      for (int i = 0; i < quarter; i++) {
        left[i] = withAnchor(cuts[i], cuts[2 * quarter - 1 - i]);
      }
    }
  }

  /** The same for ten open vertices, which are four words before and one after. */
  static long ofTen(long[] cuts, int partner) {
    return switch (partner) {
      case 6 -> cuts[0] | cuts[3];
      case 8 -> withParity(EVEN, cuts[0], cuts[1], cuts[2], cuts[3]);
      case 9 -> withAnchor(cuts[0], cuts[1]);
      default -> withLow(partner, cuts[0], cuts[1], cuts[2], cuts[3]);
    };
  }

  /** The positions of one word of a bitmap whose whole index has an even number of ones. */
  static long even(int word) {
    return EVEN ^ -(long) (Integer.bitCount(word) & 1);
  }

  /** One word for a low partner, from those with neither, the second, the top and both. */
  static long withLow(int partner, long neither, long second, long top, long both) {
    int shift = 1 << partner;
    long clear = CLEAR[partner];
    return ((neither | top >>> shift) & clear) | ((second << shift | both) & ~clear);
  }

  static long withParity(long even, long neither, long second, long top, long both) {
    return ((neither | top) & even) | ((second | both) & ~even);
  }

  static long withAnchor(long neither, long complements) {
    return neither | Long.reverse(complements);
  }

  /** Exchanges an index bit with the highest, which makes its vertex the top. */
  static void moveToTop(long[] cuts, int open, int bit) {
    int half = cuts.length / 2;
    if (bit < CutBitmap.LOW_BITS) {
      int shift = 1 << bit;
      for (int i = 0; i < half; i++) {
        long differ = ((cuts[i] >>> shift) ^ cuts[half + i]) & CLEAR[bit];
        cuts[i] ^= differ << shift;
        cuts[half + i] ^= differ;
      }
    } else if (bit < open - 3) {
      int stride = 1 << (bit - CutBitmap.LOW_BITS);
      for (int i = 0; i < half / 2; i++) {
        int without = i + (i & -stride);
        long word = cuts[without + stride];
        cuts[without + stride] = cuts[half + without];
        cuts[half + without] = word;
      }
    }
  }

  /** The same without a branch, for twelve open vertices and a high bit. Any other does nothing. */
  static void moveToTopOfTwelve(long[] cuts, int bit) {
    // For the top itself, each word is exchanged with itself.
    int stride = 1 << (bit - CutBitmap.LOW_BITS) & 7;
    stride |= (stride - 1) & 8;
    exchange(cuts, 0, stride);
    exchange(cuts, 1 + (1 & -stride), stride);
    exchange(cuts, 2 + (2 & -stride), stride);
    exchange(cuts, 3 + (3 & -stride), stride);
  }

  private static void exchange(long[] cuts, int without, int stride) {
    long word = cuts[without + stride];
    cuts[without + stride] = cuts[without + 8];
    cuts[without + 8] = word;
  }

  /** The positions in a word whose index has this bit clear. */
  public static long positionsWithout(int bit) {
    return CLEAR[bit];
  }
}
