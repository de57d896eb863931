package org.snarkforge.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Sets the results of a JMH run beside saved ones, and saves them on request. */
public final class Baseline {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String ROW = "%-52s %28s %28s  %s%n";

  private Baseline() {}

  /** Takes "compare" or "save", the file that JMH wrote, and the file of the baseline. */
  public static void main(String[] args) throws IOException {
    System.out.print(compare(Path.of(args[1]), Path.of(args[2]), args[0].equals("save")));
  }

  /** Returns the table of changes. */
  static String compare(Path results, Path baseline, boolean save) throws IOException {
    Map<String, Score> saved = new TreeMap<>();
    if (Files.exists(baseline)) {
      for (Score score : JSON.readValue(baseline.toFile(), Score[].class)) {
        saved.put(score.name(), score);
      }
    }
    List<Score> scores = new ArrayList<>();
    for (JsonNode result : JSON.readTree(results.toFile())) {
      scores.add(Score.of(result, processor()));
    }
    StringBuilder table = new StringBuilder();
    table.append(String.format(ROW, "benchmark", "baseline", "now", "change in time"));
    for (Score score : scores) {
      Score earlier = saved.put(score.name(), score);
      String before = earlier == null ? "-" : earlier.withError();
      table.append(
          String.format(ROW, score.name(), before, score.withError(), score.changeFrom(earlier)));
    }
    if (save && scores.stream().anyMatch(score -> Double.isNaN(score.error()))) {
      table.append("Not saved: a baseline needs error bars, and so three or more iterations.\n");
    } else if (save) {
      Files.writeString(
          baseline,
          JSON.writerWithDefaultPrettyPrinter().writeValueAsString(saved.values()) + "\n");
    }
    return table.toString();
  }

  /** A virtual machine gives several generations one name, so the family is added. */
  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    return field(lines, "model name").orElse(System.getProperty("os.arch"))
        + field(lines, "cpu family").map(family -> ", family " + family).orElse("");
  }

  private static Optional<String> field(List<String> lines, String name) {
    return lines.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}
