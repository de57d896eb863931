package org.snarkforge.proper.bitmap;

/**
 * Takes bitmaps on twelve open vertices, places one more chord, and collects the children until the
 * {@link Kernel} can solve them all at once. Few have a survivor, and these go to the {@link
 * SurvivorTally}.
 *
 * <p>This is the most frequent step of the search, so its {@link Projection}s are written out.
 */
final class Batch {
  private static final int OPEN = 12;

  /** The positions 1, 2, 4, 8, 16 and 32, which add a low index bit. */
  private static final long LOW_SINGLES = 0x100010116L;

  private final Kernel kernel;
  private final SurvivorTally findings;
  private final int nearlyFull;

  /**
   * The problems that wait for the kernel, in its layout, and after them the {@link Route} to each.
   */
  private final long[] batch = new long[(Kernel.WORDS + 1) * Kernel.PLANE];

  private final int[] solvable = new int[Kernel.PLANE];
  private final long[] ten = new long[Kernel.WORDS];
  private int waiting;
  private long problems;

  Batch(Kernel kernel, SurvivorTally findings) {
    this.kernel = kernel;
    this.findings = findings;
    nearlyFull = kernel.capacity() - (OPEN - 1);
  }

  /** The number of problems given to the kernel so far. */
  long problems() {
    return problems;
  }

  /** Adds a child for each partner of the top vertex. */
  void addChildren(long[] c, long route) {
    if (waiting > nearlyFull) {
      flush();
    }
    int at = addParity(c, route, addHigh(c, route, addLow(c, route, waiting)));
    if (c[7] >= 0) {
      write(
          at++,
          Route.withPartner(route, OPEN, 11),
          Projection.withAnchor(c[0], c[7]),
          Projection.withAnchor(c[1], c[6]),
          Projection.withAnchor(c[2], c[5]),
          Projection.withAnchor(c[3], c[4]));
    }
    waiting = at;
  }

  private int addLow(long[] c, long route, int from) {
    int at = from;
    for (long rest = ~c[8] & LOW_SINGLES; rest != 0; rest &= rest - 1) {
      int p = Integer.numberOfTrailingZeros(Long.numberOfTrailingZeros(rest));
      write(
          at++,
          Route.withPartner(route, OPEN, p),
          Projection.withLow(p, c[0], c[4], c[8], c[12]),
          Projection.withLow(p, c[1], c[5], c[9], c[13]),
          Projection.withLow(p, c[2], c[6], c[10], c[14]),
          Projection.withLow(p, c[3], c[7], c[11], c[15]));
    }
    return at;
  }

  /** Writes each child, which is cheaper than a branch. One whose pair is a cut is written over. */
  private int addHigh(long[] c, long route, int from) {
    int at = from;
    write(
        at,
        Route.withPartner(route, OPEN, 6),
        c[0] | c[9],
        c[4] | c[13],
        c[2] | c[11],
        c[6] | c[15]);
    at += (int) ~c[9] & 1;
    write(
        at,
        Route.withPartner(route, OPEN, 7),
        c[0] | c[10],
        c[1] | c[11],
        c[4] | c[14],
        c[5] | c[15]);
    at += (int) ~c[10] & 1;
    write(
        at,
        Route.withPartner(route, OPEN, 8),
        c[0] | c[12],
        c[1] | c[13],
        c[2] | c[14],
        c[3] | c[15]);
    return at + ((int) ~c[12] & 1);
  }

  private int addParity(long[] c, long route, int at) {
    write(
        at,
        Route.withPartner(route, OPEN, 10),
        Projection.withParity(Projection.EVEN, c[0], c[4], c[8], c[12]),
        Projection.withParity(~Projection.EVEN, c[1], c[5], c[9], c[13]),
        Projection.withParity(~Projection.EVEN, c[2], c[6], c[10], c[14]),
        Projection.withParity(Projection.EVEN, c[3], c[7], c[11], c[15]));
    return at + ((int) ~c[8] & 1);
  }

  private void write(int at, long route, long w0, long w1, long w2, long w3) {
    batch[4 * Kernel.PLANE + at] = route;
    batch[at] = w0;
    batch[Kernel.PLANE + at] = w1;
    batch[2 * Kernel.PLANE + at] = w2;
    batch[3 * Kernel.PLANE + at] = w3;
  }

  /** Solves the problems that wait. */
  void flush() {
    int count = kernel.solve(batch, waiting, solvable);
    problems += waiting;
    waiting = 0;
    for (int i = 0; i < count; i++) {
      int problem = solvable[i] % Kernel.PLANE;
      long route = batch[Kernel.WORDS * Kernel.PLANE + problem];
      if (!findings.isCrowded(route)) {
        for (int word = 0; word < Kernel.WORDS; word++) {
          ten[word] = batch[word * Kernel.PLANE + problem];
        }
        findings.addAll(ten, solvable[i] / Kernel.PLANE, route);
      }
    }
  }
}
