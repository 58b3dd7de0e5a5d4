package dev.oiko.cli;

import dev.oiko.cli.terminal.Terminal;
import dev.oiko.cli.terminal.Version;
import dev.oiko.lsp.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--stdio", description = "Has no effect; some editors pass it.")
  boolean stdio;

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return Server.serve(
        terminal.in(),
        terminal.rawOut(),
        Version.number(),
        terminal.userFolder(),
        terminal.modelStore());
  }
}
