package dev.oiko.bench.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs outside programs. */
final class Commands {
  private Commands() {}

  /** The lines that a command prints in a folder. An exit status above the highest is a failure. */
  static List<String> linesOf(List<String> command, Path folder, int highestStatus)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() > highestStatus) {
      throw new IOException(String.join(" ", command) + " failed in " + folder);
    }
    return output.lines().toList();
  }
}
