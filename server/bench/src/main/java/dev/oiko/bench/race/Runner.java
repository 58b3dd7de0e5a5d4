package dev.oiko.bench.race;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One side of a race.
 *
 * @param command for the shell, in the work folder
 * @param opens if not empty, the command is a language server, timed to its findings for this file
 */
record Runner(String name, String command, int rounds, String opens) {
  /** These exit with more than 1 when they have found a typo. */
  private static final Map<String, Integer> HIGHEST_STATUSES = Map.of("codespell", 65, "typos", 2);

  record Cost(double wallSeconds, double cpuSeconds, double peakMebibytes) {}

  Runner(String name, String command, int rounds) {
    this(name, command, rounds, "");
  }

  Cost run() throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                "time", "-o", "time.txt", "-f", "%U %S %M", "sh", "-c", "exec " + command)
            .redirectError(new File("errors.txt"));
    long start = System.nanoTime();
    Process process =
        (opens.isEmpty() ? builder.redirectOutput(new File("output.txt")) : builder).start();
    if (opens.isEmpty()) {
      process.waitFor();
    } else {
      ServerConnection.open(process, Path.of(opens));
    }
    double wall = (System.nanoTime() - start) / 1e9;
    process.getOutputStream().close();
    int status = process.waitFor();
    // Each input has typos, so a run that prints nothing has not done its work.
    if (opens.isEmpty()
        && (Files.size(Path.of("output.txt")) == 0
            || status > HIGHEST_STATUSES.getOrDefault(name, 1))) {
      throw new IOException(command + " failed: " + Files.readString(Path.of("errors.txt")));
    }
    List<String> lines = Files.readAllLines(Path.of("time.txt"));
    double[] figures =
        Stream.of(lines.get(lines.size() - 1).split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(wall, figures[0] + figures[1], figures[2] / 1024);
  }
}
