package dev.oiko.cli.terminal;

/** The exit statuses of every command. */
public final class ExitStatus {
  public static final int CLEAN = 0;
  public static final int FINDINGS = 1;
  public static final int ERROR = 2;

  private ExitStatus() {}
}
