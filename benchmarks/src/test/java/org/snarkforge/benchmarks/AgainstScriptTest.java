package org.snarkforge.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgainstScriptTest {
  /** The arguments are separated by semicolons. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --runs;2                | give the commit
          --runs;x;HEAD           | --runs needs
          --fast;HEAD             | unknown option --fast
          HEAD;proper-32;parts-3  | no job 'parts-3'
          HEAD;proper-32 parts-38 | no job 'proper-32 parts-38'
          HEAD;--                 | give the arguments
          no such name;proper-32  | has no commit 'no such name'
          """)
  void refusesBadArgumentsBeforeItBuilds(String arguments, String expected)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./against"));
    command.addAll(List.of(arguments.split(";")));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, process.waitFor(), output);
    assertTrue(output.contains(expected), output);
  }
}
