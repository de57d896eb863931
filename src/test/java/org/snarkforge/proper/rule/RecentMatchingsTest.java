package org.snarkforge.proper.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecentMatchingsTest {
  private static List<List<Long>> matchings(Situation situation) {
    return new ArrayList<>(situation.matchings().stream().map(situation::encoded).toList());
  }

  @Property(tries = 100, seed = "23")
  void visitsExactlyThoseThatTheNextGraphHasTooWithTheLastHitFirst(@ForAll long seed) {
    Random random = new Random(seed);
    Situation situation = Situation.random(24, 4, 8, random).place();
    List<List<Long>> completions = situation.completions();
    List<List<Long>> remembered = new ArrayList<>();
    List<List<Long>> visited = new ArrayList<>();
    int[] stopAfter = {0};
    RecentMatchings recent =
        new RecentMatchings(
            situation.graph,
            (ends, wraps) -> visited.add(List.of(ends, wraps)) && visited.size() != stopAfter[0]);
    situation.with(
        completions.get(random.nextInt(completions.size())),
        () -> matchings(situation).stream().limit(40).forEach(remembered::add));
    Collections.shuffle(remembered, random);
    remembered.forEach(matching -> recent.add(matching.get(0), matching.get(1)));
    Collections.reverse(remembered);
    List<List<Long>> expected = new ArrayList<>(remembered.stream().limit(16).toList());

    situation.with(
        completions.get(random.nextInt(completions.size())),
        () -> {
          boolean someAreGone = expected.retainAll(matchings(situation));
          Coverage.often("some kept and some gone", someAreGone && expected.size() > 2);
          if (!expected.isEmpty()) {
            stopAfter[0] = 1 + random.nextInt(expected.size());
            assertThat(recent.visitAll()).isFalse();
            assertThat(visited).isEqualTo(expected.subList(0, stopAfter[0]));
            expected.add(0, expected.remove(stopAfter[0] - 1));
          }
          stopAfter[0] = 0;
          visited.clear();
          assertThat(recent.visitAll()).isTrue();
          assertThat(visited).isEqualTo(expected);
        });
  }
}
