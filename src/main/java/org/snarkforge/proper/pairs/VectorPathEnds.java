package org.snarkforge.proper.pairs;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.snarkforge.proper.vector.VectorClass;

/**
 * Takes one system in each lane of a vector, and goes through the vertices that are left.
 *
 * <p>A path is kept as all its vertices that were open at the root, so joining two is a union. To
 * ask whether a set has a vertex, that bit is shifted to the sign and spread over the lane.
 *
 * <p>This is a {@link VectorClass}. No vector is passed to or from a method of ours, which would
 * put it on the heap.
 */
public final class VectorPathEnds extends PathEnds {
  private static final VectorSpecies<Integer> LANES = IntVector.SPECIES_256;
  private static final int WIDTH = 8;
  private static final int SIGN = Integer.SIZE - 1;

  /** A row is two vectors, which share the cost of the loop over the vertices. */
  private static final int ROW = BLOCK_SIZE;

  /** A block has the following rows. First the paths that count as odd, or 0 if it is spent. */
  private static final int ODD = 0;

  /** Half the number of odd paths, less 2, which is negative once there are only two. */
  private static final int SURPLUS = ROW;

  /** The path through the last chord. */
  private static final int JOINED = 2 * ROW;

  /** The odd paths if there are only two, and otherwise 0. */
  private static final int DECISIVE = 3 * ROW;

  /** The path of each vertex. */
  private static final int PATHS = 4 * ROW;

  /** The blocks, and of each a table for each depth. */
  private final int[][][] blocks = new int[MOST / ROW][DEPTHS][PATHS + PairSearch.MAX_OPEN * ROW];

  @Override
  void write(int system, int[] paths, int odd) {
    int[] table = blocks[system / ROW][0];
    int lane = system % ROW;
    if (lane == 0) {
      Arrays.fill(table, ODD, ODD + ROW, 0);
    }
    table[ODD + lane] = odd;
    table[SURPLUS + lane] = Integer.bitCount(odd) / 4 - 2;
    for (int v = 0; v < vertices; v++) {
      table[PATHS + v * ROW + lane] = paths[v];
    }
  }

  @Override
  int afterChord(int depth, int v, int w, int left, int[] partners, VertexRanks ranks) {
    if (size == 0) {
      return ranks.least(partners, left);
    }
    int block = 0;
    int least;
    do {
      int[] from = blocks[block][depth];
      int[] to = blocks[block][depth + 1];
      join(from, to, 0, v, w);
      join(from, to, WIDTH, v, w);
      least = carry(from, to, left, partners, ranks);
    } while (++block * ROW < size && !VertexRanks.isStuck(least));
    return least;
  }

  /** Writes the rows that come before the paths, for one vector of systems. */
  private static void join(int[] from, int[] to, int at, int v, int w) {
    IntVector atV = fromArray(LANES, from, at + PATHS + v * ROW);
    IntVector joined = atV.or(fromArray(LANES, from, at + PATHS + w * ROW));
    IntVector odd = fromArray(LANES, from, at + ODD);
    IntVector ifOddV = odd.lanewise(LSHL, SIGN - v).lanewise(ASHR, SIGN);
    IntVector ifOddW = odd.lanewise(LSHL, SIGN - w).lanewise(ASHR, SIGN);
    IntVector ifSpent = atV.lanewise(LSHL, SIGN - w).lanewise(ASHR, SIGN).and(ifOddV);
    // The joined path is odd if exactly one of the two was.
    odd = odd.lanewise(XOR, odd.lanewise(XOR, ifOddV).lanewise(XOR, ifOddW).and(joined));
    odd = odd.lanewise(XOR, odd.and(ifSpent));
    IntVector surplus = fromArray(LANES, from, at + SURPLUS).add(ifOddV.and(ifOddW));
    odd.intoArray(to, at + ODD);
    surplus.intoArray(to, at + SURPLUS);
    joined.intoArray(to, at + JOINED);
    odd.and(surplus.lanewise(ASHR, SIGN)).intoArray(to, at + DECISIVE);
  }

  /**
   * Writes the paths of a block, and returns the least rank. A vertex on one of only two odd paths
   * loses the other.
   */
  private static int carry(int[] from, int[] to, int left, int[] partners, VertexRanks ranks) {
    IntVector joined = fromArray(LANES, to, JOINED);
    IntVector joined2 = fromArray(LANES, to, JOINED + WIDTH);
    IntVector decisive = fromArray(LANES, to, DECISIVE);
    IntVector decisive2 = fromArray(LANES, to, DECISIVE + WIDTH);
    int least = Integer.MAX_VALUE;
    for (int rest = left; rest != 0; rest &= rest - 1) {
      int x = Integer.numberOfTrailingZeros(rest);
      int row = PATHS + x * ROW;
      IntVector path = joined.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN).and(joined);
      IntVector path2 = joined2.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN).and(joined2);
      path = path.or(fromArray(LANES, from, row));
      path2 = path2.or(fromArray(LANES, from, row + WIDTH));
      path.intoArray(to, row);
      path2.intoArray(to, row + WIDTH);
      IntVector lost = decisive.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN);
      IntVector lost2 = decisive2.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN);
      lost = lost.and(decisive.lanewise(XOR, path));
      lost2 = lost2.and(decisive2.lanewise(XOR, path2));
      int kept = partners[x] & left & ~lost.or(lost2).reduceLanes(OR);
      if (kept == 0) {
        return VertexRanks.STUCK;
      }
      partners[x] = kept;
      least = Math.min(least, ranks.of(x, kept));
    }
    return least;
  }
}
