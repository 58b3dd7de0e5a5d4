package dev.oiko.cli.terminal;

/** The command line asks for something that cannot be done. */
public final class MisuseException extends RuntimeException {
  public MisuseException(String message) {
    super(message);
  }
}
