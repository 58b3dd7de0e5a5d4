package dev.oiko.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.model.ModelStore;
import dev.oiko.report.Printable;
import dev.oiko.settings.UserFolders;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** The streams and the user of a run. The writers are UTF-8 whatever the locale. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream rawOut;
  private final Writer out;
  private final PrintWriter err;
  private final boolean colour;
  private final Path userFolder;
  private final ModelStore modelStore;
  private int statusLength;

  /** A terminal whose user keeps everything in one folder. */
  public Terminal(
      InputStream in, OutputStream out, OutputStream err, boolean colour, Path userFolder) {
    this(in, out, err, colour, userFolder, new ModelStore(userFolder.resolve("oiko/model")));
  }

  private Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean colour,
      Path userFolder,
      ModelStore modelStore) {
    this.modelStore = modelStore;
    this.userFolder = userFolder;
    this.in = in;
    this.rawOut = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.colour = colour;
  }

  /** The streams of this process. From here on, a stray print goes to standard error. */
  public static Terminal system() {
    System.setOut(System.err);
    String noColour = System.getenv("NO_COLOR");
    boolean colour =
        isInteractive()
            && (noColour == null || noColour.isEmpty())
            && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        System.err,
        colour,
        UserFolders.configuration(),
        ModelStore.ofUser());
  }

  /** The launcher can ask whether standard output is a terminal; Java 17 only whether both are. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    String told = System.getProperty("oiko.terminal");
    return told != null ? Boolean.parseBoolean(told) : System.console() != null;
  }

  public ModelStore modelStore() {
    return modelStore;
  }

  public InputStream in() {
    return in;
  }

  /** Standard output, buffered. It holds results only. */
  public Writer out() {
    return out;
  }

  public OutputStream rawOut() {
    return rawOut;
  }

  public PrintWriter err() {
    return err;
  }

  /** The platform's configuration folder. */
  public Path userFolder() {
    return userFolder;
  }

  public boolean hasColour() {
    return colour;
  }

  public synchronized void error(String message) {
    clearStatus();
    err.println("oiko: " + Printable.of(message));
  }

  /** Something to know of, which does not fail the run. */
  public synchronized void note(String message) {
    clearStatus();
    err.println("oiko: note: " + Printable.of(message));
  }

  /** A line for people that is no result. */
  public synchronized void tell(String line) throws IOException {
    clearStatus();
    out.flush();
    err.println(line);
  }

  /** Whether standard error is a terminal, which only the launcher can tell for certain. */
  public boolean showsProgress() {
    return Boolean.parseBoolean(System.getProperty("oiko.progress", String.valueOf(colour)));
  }

  /** Whether standard input is a terminal, which only the launcher can tell for certain. */
  public boolean hasKeyboard() {
    return Boolean.parseBoolean(System.getProperty("oiko.keyboard", String.valueOf(colour)));
  }

  /** Whether a pipe or a file has text ready on standard input. It never waits. */
  public boolean hasPipedInput() {
    try {
      return !hasKeyboard() && in.available() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes results, with the status out of the way. */
  public synchronized void print(String results) throws IOException {
    clearStatus();
    out.write(results);
    if (showsProgress()) {
      out.flush();
    }
  }

  /** As {@link #print}, for results that are not in UTF-8. */
  public synchronized void printRaw(byte[] results) throws IOException {
    clearStatus();
    out.flush();
    rawOut.write(results);
  }

  /** Shows a line on standard error until the next one, or other output, replaces it. */
  public synchronized void showStatus(String line) {
    clearStatus();
    err.append(line).flush();
    statusLength = line.length();
  }

  public synchronized void clearStatus() {
    if (statusLength > 0) {
      err.append('\r').append(" ".repeat(statusLength)).append('\r').flush();
      statusLength = 0;
    }
  }
}
