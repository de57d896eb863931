package org.snarkforge.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareScriptTest {
  /** The arguments are separated by semicolons. The third peer writes two graphs in multicode. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo 2;echo 2                                                    | 0 | times as fast (
          --peer-count;found ([0-9,]+);echo 2900;echo 28: found 2,900 >&2  | 0 | count 2900
          --runs;1;echo 2;printf "\\2\\2\\0\\2\\0"                         | 0 | count 2
          --no-counts;echo 2;echo 3                                        | 0 | count -
          --same-output;seq $RUN;seq $RUN                                  | 0 | count 3
          --printed-times;echo 2.5;echo 1.0E1                              | 0 | 4.00 times as fast
          --same-output;echo 2;echo 3                                      | 1 | the outputs differ
          --printed-times;echo 2;echo soon                                 | 1 | no number of seconds
          echo 2;echo 3                                                    | 1 | the counts differ
          --peer-count;found ([0-9]+);echo 2;echo 2                        | 1 | printed no count
          echo 2;echo 2 && false                                           | 1 | command failed
          --together;--same-output;echo 2;echo 3                           | 1 | the outputs differ
          --together;false;echo 2                                          | 1 | command failed
          --together;echo 2;false                                          | 1 | command failed
          --runs;0;echo 2;echo 2                                           | 2 | --runs needs
          """)
  void timesOnlyCommandsThatAgree(String arguments, int status, String expected)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./compare"));
    command.addAll(List.of(arguments.split(";")));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.waitFor(), output);
    assertTrue(output.contains(expected), output);
  }

  /** Neither end of a named pipe opens before the other. */
  @Test
  void commandsThatRunTogetherCanMeet(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());

    timesOnlyCommandsThatAgree(
        "--together;timeout 60 cat '%s';echo 7 | timeout 60 tee '%s'".formatted(pipe, pipe),
        0,
        "count 7");
  }
}
