package org.snarkforge.proper.partial;

/** Knows which pairs of open vertices may still become chords. */
public interface Pairs {
  /** Whether two different open vertices may be joined. */
  boolean allows(int v, int w);

  /** Records that every completion with this chord is useless. */
  void forbid(int v, int w);
}
