package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.settings.UserFolders;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Does a little of each usual job, so that the JVM can archive the classes that those need. The
 * launcher and the extension run it once for each jar.
 */
final class ClassArchiveRun {
  private static final String TEXT =
      """
      # A title

      - We recieve a apple, *and* the [frobnitz](https://example.com) `code` is is here.

      > However the files contains <b>no</b> text &amp; Zorblat's qwrtpsdf teh "well known" end.

      | a | b |
      |---|---|

      ```sh
      code
      ```
      // Tämä ohjelma toimii kaikilla tietokoneilla.
      """;

  private ClassArchiveRun() {}

  public static void main(String[] args) throws IOException {
    for (String format :
        List.of("markdown", "rst", "html", "java", "python", "text", "git-commit")) {
      run(input(TEXT), "check", "--as", format, "-");
    }
    Stream.of("json", "short")
        .forEach(
            report ->
                run(
                    input(TEXT),
                    "check",
                    "--lang",
                    "en-US",
                    "--format",
                    report,
                    "--min-severity",
                    "hint",
                    "-",
                    "."));
    run(input(TEXT), "check", "-", ".");
    run(input("recieve\nword\n"), "spell");
    serve();
    System.exit(0);
  }

  /** The input ends when the findings have come. */
  private static void serve() {
    String document =
        "{\"textDocument\":{\"uri\":\"file:///a.md\",\"languageId\":\"markdown\",\"version\":1,\"text\":"
            + new JsonPrimitive(TEXT)
            + "}}";
    String capabilities =
        "{\"textDocument\":{\"codeAction\":{},\"hover\":{},\"publishDiagnostics\":{},\"synchronization\":{}},\"workspace\":{},\"window\":{},\"general\":{}}";
    String messages =
        Stream.of(
                "\"id\":1,\"method\":\"initialize\",\"params\":{\"processId\":1,\"rootUri\":\"file:///none\",\"initializationOptions\":{\"language\":\"en\"},\"capabilities\":"
                    + capabilities
                    + "}",
                "\"method\":\"initialized\",\"params\":{}",
                "\"method\":\"textDocument/didOpen\",\"params\":" + document)
            .map(members -> "{\"jsonrpc\":\"2.0\"," + members + "}")
            .map(body -> "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
            .collect(Collectors.joining());
    CompletableFuture<Integer> end =
        new CompletableFuture<Integer>().completeOnTimeout(-1, 10, TimeUnit.SECONDS);
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(UTF_8).contains("publishDiagnostics")) {
              end.complete(-1);
            }
          }
        };
    InputStream pause =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read() {
            return end.join();
          }

          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return end.join();
          }
        };
    Main.run(
        new Terminal(
            new SequenceInputStream(input(messages), pause),
            out,
            OutputStream.nullOutputStream(),
            false,
            Path.of("none")),
        "lsp");
  }

  private static InputStream input(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static void run(InputStream in, String... args) {
    Main.run(
        new Terminal(
            in,
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            false,
            UserFolders.configuration()),
        args);
  }
}
