package dev.oiko.cli;

import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.Terminal;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints the script that completes commands and options in bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(oiko completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.out().write(AutoComplete.bash("oiko", spec.root().commandLine()));
    return ExitStatus.CLEAN;
  }
}
