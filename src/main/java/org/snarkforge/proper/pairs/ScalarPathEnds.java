package org.snarkforge.proper.pairs;

import static java.lang.Integer.numberOfTrailingZeros;

/** Takes one system at a time, and looks only at the two paths that the chord joins. */
final class ScalarPathEnds extends PathEnds {
  /** By depth, a row for each system: the ends of each vertex's path, and last the odd ends. */
  private final int[][] tables = new int[DEPTHS][MOST * (PairSearch.MAX_OPEN + 1)];

  @Override
  void write(int system, int[] paths, int odd) {
    int row = system * (vertices + 1);
    System.arraycopy(paths, 0, tables[0], row, vertices);
    tables[0][row + vertices] = odd;
  }

  @Override
  int afterChord(int depth, int v, int w, int left, int[] partners, VertexRanks ranks) {
    int[] table = tables[depth + 1];
    int end = size * (vertices + 1);
    System.arraycopy(tables[depth], 0, table, 0, end);
    int chord = (1 << v) | (1 << w);
    for (int row = 0; row < end; row += vertices + 1) {
      int odd = table[row + vertices];
      int joined = (table[row + v] | table[row + w]) ^ chord;
      if (joined == 0) {
        table[row + vertices] = (odd & chord) == 0 ? odd : 0;
        continue;
      }
      table[row + numberOfTrailingZeros(joined)] = joined;
      table[row + numberOfTrailingZeros(joined & (joined - 1))] = joined;
      if ((odd & chord) != 0) {
        odd = (odd & ~(chord | joined)) | (joined & -(Integer.bitCount(odd & chord) & 1));
        table[row + vertices] = odd;
        if (Integer.bitCount(odd) == 4) {
          int one = table[row + numberOfTrailingZeros(odd)];
          strike(one, odd ^ one, partners);
        }
      }
    }
    return ranks.least(partners, left);
  }

  /** Strikes out the four pairs between two paths, which are given by their ends. */
  private static void strike(int one, int other, int[] partners) {
    partners[numberOfTrailingZeros(one)] &= ~other;
    partners[numberOfTrailingZeros(one & (one - 1))] &= ~other;
    partners[numberOfTrailingZeros(other)] &= ~one;
    partners[numberOfTrailingZeros(other & (other - 1))] &= ~one;
  }
}
