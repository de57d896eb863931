package org.snarkforge.proper.bitmap;

/**
 * Finds the vertex of a {@link CutBitmap} that is in the most cuts of size two, and so has the
 * fewest partners. Any vertex would be right. Those of the index bits are counted, which can be
 * moved to the top. With twelve open vertices, counting the low bits costs more than it saves.
 */
final class PairCounts {
  /** The answer if a vertex has no partner at all. */
  static final int STUCK = -1;

  /** The positions 0, 1, 2, 4, 8, 16 and 32, which add the parity vertex or a low index bit. */
  private static final long SINGLES = 0x100010117L;

  /** Those of them that are far enough apart to add up in place. */
  private static final long SPACED = 0x100010110L;

  /** A word of counts has one digit of four bits for each high index bit. */
  private static final int DIGIT = 4;

  private PairCounts() {}

  /** The index bit of the most constrained vertex, or {@link #STUCK}. */
  static int mostConstrained(long[] cuts, int open) {
    int best = open == 12 ? amongTwelve(cuts) : amongAny(cuts, open - 2 - CutBitmap.LOW_BITS);
    return best >> 8 == open - 1 ? STUCK : best & 0xFF;
  }

  private static int amongAny(long[] cuts, int high) {
    long highPairs = amongSixHighBits(cuts);
    for (int i = 6; i < high; i++) {
      highPairs += withEarlier(cuts, i);
    }
    int best = 0;
    long ones = 0;
    long twos = 0;
    long spaced = 0;
    for (int i = 0, word = 1; i < high; i++, word += word, highPairs >>>= DIGIT) {
      best = Math.max(best, rank(cuts, word, i, highPairs & 15));
      ones += cuts[word] & 2;
      twos += cuts[word] & 4;
      spaced += cuts[word] & SPACED;
    }
    return Math.max(best, amongLow(cuts, ones >>> 1, twos >>> 2, spaced));
  }

  /** The pairs among the first six high bits, as a word of counts. */
  private static long amongSixHighBits(long[] c) {
    return (c[3] & 1) * 0x11
        + (c[5] & 1) * 0x101
        + (c[6] & 1) * 0x110
        + (c[9] & 1) * 0x1001
        + (c[10] & 1) * 0x1010
        + (c[12] & 1) * 0x1100
        + (c[17] & 1) * 0x10001
        + (c[18] & 1) * 0x10010
        + (c[20] & 1) * 0x10100
        + (c[24] & 1) * 0x11000
        + (c[33] & 1) * 0x100001
        + (c[34] & 1) * 0x100010
        + (c[36] & 1) * 0x100100
        + (c[40] & 1) * 0x101000
        + (c[48] & 1) * 0x110000;
  }

  /** The pairs of one high bit with those before it, as a word of counts. */
  private static long withEarlier(long[] cuts, int high) {
    long counts = 0;
    for (int word = 1 << high, other = word >> 1; other != 0; other >>= 1) {
      counts = (counts << DIGIT) + (cuts[word + other] & 1);
    }
    return counts + ((long) Long.bitCount(counts) << (DIGIT * high));
  }

  /** The best of the low bits, given their pairs with the high ones. */
  private static int amongLow(long[] cuts, long ones, long twos, long spaced) {
    long first = cuts[0];
    long last = cuts[cuts.length - 1];
    int best = rankLow(first, last, 0, ones);
    best = Math.max(best, rankLow(first, last, 1, twos));
    best = Math.max(best, rankLow(first, last, 2, (spaced >>> 4) & 15));
    best = Math.max(best, rankLow(first, last, 3, (spaced >>> 8) & 15));
    best = Math.max(best, rankLow(first, last, 4, (spaced >>> 16) & 15));
    return Math.max(best, rankLow(first, last, 5, spaced >>> 32));
  }

  /** Adds the pairs with another low bit, the parity vertex and the anchor, and appends the bit. */
  private static int rankLow(long first, long last, int bit, long highPairs) {
    int at = 1 << bit;
    return (int)
                (highPairs
                    + Long.bitCount((first >>> at) & SINGLES & ~(1L << at))
                    + ((last << at) >>> 63))
            << 8
        | bit;
  }

  /** The most frequent case, written out. */
  private static int amongTwelve(long[] c) {
    int first = rank(c, 1, 0, (c[3] & 1) + (c[5] & 1) + (c[9] & 1));
    int second = rank(c, 2, 1, (c[3] & 1) + (c[6] & 1) + (c[10] & 1));
    int third = rank(c, 4, 2, (c[5] & 1) + (c[6] & 1) + (c[12] & 1));
    int fourth = rank(c, 8, 3, (c[9] & 1) + (c[10] & 1) + (c[12] & 1));
    return Math.max(Math.max(first, second), Math.max(third, fourth));
  }

  /** The same as {@link #rankLow} for a high bit, which selects this word. */
  private static int rank(long[] cuts, int word, int high, long highPairs) {
    long pairs =
        highPairs + Long.bitCount(cuts[word] & SINGLES) + (cuts[cuts.length - 1 - word] >>> 63);
    return (int) pairs << 8 | (high + CutBitmap.LOW_BITS);
  }
}
