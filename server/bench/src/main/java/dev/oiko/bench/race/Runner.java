package dev.oiko.bench.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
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
      awaitFindings(process);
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

  private void awaitFindings(Process server) throws IOException {
    StringBuilder text = new StringBuilder();
    Files.readString(Path.of(opens))
        .chars()
        .forEach(
            c ->
                text.append(
                    c < ' ' || c == '"' || c == '\\'
                        ? "\\u" + HexFormat.of().toHexDigits((char) c)
                        : String.valueOf((char) c)));
    send(server, "\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}");
    await(server, "capabilities");
    send(server, "\"method\":\"initialized\",\"params\":{}");
    send(
        server,
        "\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{\"uri\":\""
            + Path.of(opens).toUri()
            + "\",\"languageId\":\"markdown\",\"version\":1,\"text\":\""
            + text
            + "\"}}");
    await(server, "publishDiagnostics");
  }

  private static void send(Process server, String members) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  /** Reads whole messages, up to one that holds the word. */
  private static void await(Process server, String word) throws IOException {
    for (String body = ""; !body.contains(word); ) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = server.getInputStream().read();
        if (next < 0) {
          throw new IOException("the server ended: " + Files.readString(Path.of("errors.txt")));
        }
        header.append((char) next);
      }
      body =
          new String(
              server
                  .getInputStream()
                  .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
              UTF_8);
    }
  }
}
