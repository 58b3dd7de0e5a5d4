package dev.oiko.bench.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The least of an editor, for one document. It parses no answer, so as to add little time. */
final class ServerConnection {
  private final Process server;
  private final Path file;
  private int version = 1;

  private ServerConnection(Process server, Path file) {
    this.server = server;
    this.file = file;
  }

  /** Opens a Markdown file, and waits for its first findings. */
  static ServerConnection open(Process server, Path file) throws IOException {
    ServerConnection connection = new ServerConnection(server, file);
    connection.send(
        """
        "id":1,"method":"initialize",
        "params":{"capabilities":{},"initializationOptions":{"typingDelayMs":0}}""");
    connection.await("capabilities");
    connection.send("\"method\":\"initialized\",\"params\":{}");
    connection.send(
        """
        "method":"textDocument/didOpen",
        "params":{"textDocument":{"uri":"%s","languageId":"markdown","version":1,"text":"%s"}}"""
            .formatted(file.toUri(), escape(Files.readString(file))));
    connection.await("publishDiagnostics");
    return connection;
  }

  /** Types a character, and waits for the findings of the new version. */
  void type(int line, int column, char key) throws IOException {
    String place = "{\"line\":%d,\"character\":%d}".formatted(line, column);
    send(
        """
        "method":"textDocument/didChange","params":{"textDocument":{"uri":"%s","version":%d},
        "contentChanges":[{"range":{"start":%s,"end":%s},"text":"%s"}]}"""
            .formatted(file.toUri(), ++version, place, place, escape(String.valueOf(key))));
    await("\"version\":" + version + "}");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (c < ' ' || c == '"' || c == '\\') {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private void send(String members) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  /** Reads whole messages, up to one that holds the word. */
  private void await(String word) throws IOException {
    for (String body = ""; !body.contains(word); ) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = server.getInputStream().read();
        if (next < 0) {
          throw new IOException("the server ended: " + Files.readString(Path.of("errors.txt")));
        }
        header.append((char) next);
      }
      int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
      body = new String(server.getInputStream().readNBytes(length), UTF_8);
    }
  }
}
