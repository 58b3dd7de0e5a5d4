package dev.oiko.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads answers: single keys on a terminal that {@code stty} can set, and otherwise lines. Closing
 * it, or the end of the process, puts the terminal back as it was.
 */
public final class Keyboard implements AutoCloseable {
  private static final int CONTROL_C = 3;
  private static final int CONTROL_D = 4;
  private static final int ESCAPE = 27;

  private final Terminal terminal;
  private final BufferedReader input;

  /** The terminal's own modes; null if answers are lines. */
  private final @Nullable String modes;

  public Keyboard(Terminal terminal) {
    this.terminal = terminal;
    this.input = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    String saved = terminal.hasKeyboard() ? stty("-g").orElse(null) : null;
    this.modes = saved;
    if (saved != null) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stty(saved)));
      takeKeys();
    }
  }

  /** A key, or a line without its white space. Nothing, if the input has ended or on Ctrl+C. */
  public Optional<String> answer(String prompt) throws IOException {
    terminal.err().append(prompt).flush();
    if (modes == null) {
      return Optional.ofNullable(input.readLine()).map(String::strip);
    }
    int key = input.read();
    // An arrow sends an escape and then letters, which are no answers.
    while (key == ESCAPE && input.ready()) {
      int unused = input.read();
    }
    boolean ended = key < 0 || key == CONTROL_C || key == CONTROL_D;
    String answer =
        ended
            ? ""
            : Character.isISOControl(key) && key != '\n' ? "?" : Character.toString(key).strip();
    terminal.err().println(answer);
    return ended ? Optional.empty() : Optional.of(answer);
  }

  /** A line that can be edited as it is typed; empty if the input has ended. */
  public String line(String prompt) throws IOException {
    close();
    terminal.err().append(prompt).flush();
    String line = input.readLine();
    takeKeys();
    return line == null ? "" : line.strip();
  }

  private void takeKeys() {
    if (modes != null) {
      stty("-icanon", "-echo", "-isig", "min", "1", "time", "0");
    }
  }

  @Override
  public void close() {
    if (modes != null) {
      stty(modes);
    }
  }

  /** What the program prints; nothing if it fails, or is missing as on Windows. */
  private static Optional<String> stty(String... arguments) {
    // A full path, so that no program of the checked project is run.
    List<String> command = new ArrayList<>(List.of("/bin/stty"));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(ProcessBuilder.Redirect.INHERIT)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return process.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
