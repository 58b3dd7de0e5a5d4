package dev.oiko.cli;

/** The exit statuses of every command. */
final class ExitStatus {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int ERROR = 2;

  private ExitStatus() {}
}
