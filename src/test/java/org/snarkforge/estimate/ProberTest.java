package org.snarkforge.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.snarkforge.factor.Code;
import org.snarkforge.factor.FactorType;
import org.snarkforge.factor.Prefix;
import org.snarkforge.proper.SnarkClass;
import org.snarkforge.proper.SnarkSearch;
import org.snarkforge.proper.WorkUnit;
import org.snarkforge.proper.vector.Width;

class ProberTest {
  private static Sample sample(long seed, int probes) {
    SnarkClass snarks = new SnarkClass(24, 5, 3, false);
    Prober prober =
        new Prober(
            snarks,
            FactorType.parse("5,19"),
            Width.SCALAR,
            new SplittableRandom(seed),
            () -> false);
    for (int i = 0; i < probes; i++) {
      prober.probe();
    }
    return prober.sample();
  }

  /** Time is weighed as snarks are, so this holds the weights without timing anything. */
  @Test
  void theWeightedSampleCountsTheSnarks() {
    List<Code> exact = new ArrayList<>();
    new SnarkSearch(new SnarkClass(24, 5, 3, false))
        .search(new WorkUnit(FactorType.parse("5,19"), Prefix.EMPTY), exact::add, () -> false);

    assertThat(sample(1, 3000).snarks()).isBetween(0.8 * exact.size(), 1.2 * exact.size());
  }

  @Test
  void aProbeThatIsBrokenOffDoesNotCount() {
    Prober prober =
        new Prober(
            SnarkClass.proper(24),
            FactorType.parse("5,19"),
            Width.SCALAR,
            new SplittableRandom(1),
            () -> true);
    for (int i = 0; i < 100; i++) {
      prober.probe();
    }

    assertThat(prober.sample().probes()).isLessThan(100);
  }

  @Test
  void theSeedFixesTheSample() {
    assertThat(sample(1, 300).snarks())
        .isEqualTo(sample(1, 300).snarks())
        .isNotEqualTo(sample(2, 300).snarks());
  }
}
