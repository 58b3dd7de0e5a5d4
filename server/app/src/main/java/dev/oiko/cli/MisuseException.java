package dev.oiko.cli;

/** The command line asks for something that cannot be done. */
final class MisuseException extends RuntimeException {
  MisuseException(String message) {
    super(message);
  }
}
