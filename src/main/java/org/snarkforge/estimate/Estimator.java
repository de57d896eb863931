package org.snarkforge.estimate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.snarkforge.factor.FactorType;
import org.snarkforge.proper.SnarkClass;
import org.snarkforge.proper.Tuning;
import org.snarkforge.proper.vector.Width;

/**
 * Estimates the CPU time and the output of a search, within a budget of time.
 *
 * <p>The budget is cut into slices, and each goes to a type that is drawn by its weight in the
 * {@link TimeModel}. So a large order has far more types than slices, and most get no probe. A
 * first pass only lets the JIT compiler do its work, and its samples are dropped.
 */
public final class Estimator {
  private static final double FIRST_PASS = 0.35;

  /** Long beside the setting up of a {@link Prober}. */
  private static final double SLICE_NANOS = 25e6;

  private final SnarkClass snarks;
  private final List<FactorType> types;
  private final Width width;
  private final SplittableRandom random;
  private final LongSupplier clock;
  private final double[] weights;

  private Estimator(SnarkClass snarks, List<FactorType> types, long seed, LongSupplier clock) {
    this.snarks = snarks;
    this.types = types;
    this.clock = clock;
    width = Tuning.widthFor(snarks);
    random = new SplittableRandom(seed);
    weights = types.stream().mapToDouble(type -> TimeModel.weight(snarks, type)).toArray();
  }

  /**
   * Samples the search of these types, for a CPU time of the calling thread. The seed fixes the
   * sequence of probes of each type; how many are taken, and how long they take, is up to the
   * machine.
   */
  public static Estimate estimate(
      SnarkClass snarks, List<FactorType> types, long seed, Duration cpuBudget) {
    return estimate(snarks, types, seed, cpuBudget.toNanos(), Prober::cpuNanos);
  }

  static Estimate estimate(
      SnarkClass snarks, List<FactorType> types, long seed, long nanos, LongSupplier clock) {
    long end = clock.getAsLong() + nanos;
    Estimator estimator = new Estimator(snarks, types, seed, clock);
    long firstNanos = (long) (FIRST_PASS * nanos);
    estimator.pass(firstNanos, end - nanos + firstNanos);
    return Pooling.estimate(snarks, estimator.pass(nanos - firstNanos, end));
  }

  /** Probes until the clock shows {@code end}. The planned time decides what is drawn. */
  private List<Pooling.Row> pass(long plannedNanos, long end) {
    int slices = (int) Math.ceil(Math.max(1, plannedNanos / SLICE_NANOS));
    int[] draws = draw(slices);
    Sample[] samples = new Sample[types.size()];
    Arrays.fill(samples, Sample.NONE);
    // If long probes use up the time, chance decides which types go without.
    List<Integer> turns =
        new ArrayList<>(
            IntStream.range(0, draws.length).filter(i -> draws[i] > 0).boxed().toList());
    Collections.shuffle(turns, new Random(random.nextLong()));
    for (int index : turns) {
      long now = clock.getAsLong();
      SplittableRandom probes = random.split();
      if (now < end) {
        long due = now + (long) ((double) (end - now) * draws[index] / slices);
        samples[index] = sample(types.get(index), probes, due, end);
      }
      slices -= draws[index];
    }
    return IntStream.range(0, draws.length)
        .mapToObj(i -> new Pooling.Row(types.get(i), draws[i], samples[i]))
        .toList();
  }

  /** The slices of each type: its share of them by weight, rounded up or down by chance. */
  private int[] draw(int slices) {
    double total = Arrays.stream(weights).sum();
    int[] draws = new int[weights.length];
    double credit = random.nextDouble();
    for (int i = 0; i < draws.length; i++) {
      credit += slices * weights[i] / total;
      draws[i] = (int) credit;
      credit -= draws[i];
    }
    return draws;
  }

  /**
   * Starts probes until {@code due}. Only the end of the pass breaks one off, because to drop long
   * probes makes an estimate too low.
   */
  private Sample sample(FactorType type, SplittableRandom probes, long due, long end) {
    Prober prober = new Prober(snarks, type, width, probes, () -> clock.getAsLong() >= end);
    do {
      prober.probe();
    } while (clock.getAsLong() < due);
    return prober.sample();
  }
}
