package dev.oiko.bench.race;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times each keystroke to its findings, in a server that has just started. */
final class Keystrokes {
  private static final String TYPED =
      // oiko:ignore-next-line spelling=reqest
      "The server reads each reqest from the queue, and answers it as soon as a worker is free. ";
  private static final int PLACES = 5;

  private Keystrokes() {}

  /** Takes the command of the server, for the shell. */
  static void printTable(String command, List<String> files)
      throws IOException, InterruptedException {
    System.out.println("\n| keystrokes in | median, ms | 99%, ms |\n|---|--:|--:|");
    for (String file : files) {
      double[] millis = type(command, Path.of(file));
      Arrays.sort(millis);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f |%n",
          file,
          millis[millis.length / 2],
          millis[millis.length * 99 / 100]);
    }
  }

  private static double[] type(String command, Path file) throws IOException, InterruptedException {
    int[] paragraphs = paragraphStarts(Files.readAllLines(file));
    Process server =
        new ProcessBuilder("sh", "-c", "exec " + command)
            .redirectError(new File("errors.txt"))
            .start();
    ServerConnection connection = ServerConnection.open(server, file);
    double[] millis = new double[PLACES * TYPED.length()];
    for (int key = 0; key < millis.length; key++) {
      int line = paragraphs[key / TYPED.length() * paragraphs.length / PLACES];
      int column = key % TYPED.length();
      long start = System.nanoTime();
      connection.type(line, column, TYPED.charAt(column));
      millis[key] = (System.nanoTime() - start) / 1e6;
    }
    server.getOutputStream().close();
    server.waitFor();
    return millis;
  }

  /** The lines that follow an empty one and start as a sentence does. */
  private static int[] paragraphStarts(List<String> lines) {
    return IntStream.range(1, lines.size())
        .filter(
            line ->
                lines.get(line - 1).isEmpty() && lines.get(line).matches("[A-Z][a-z]* [a-z]+ .*"))
        .toArray();
  }
}
