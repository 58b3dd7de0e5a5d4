package dev.oiko.cli;

import dev.oiko.cli.check.CheckCommand;
import dev.oiko.cli.check.WordsCommand;
import dev.oiko.cli.explain.ExplainCommand;
import dev.oiko.cli.fst.FstCommand;
import dev.oiko.cli.language.AnalyzeCommand;
import dev.oiko.cli.language.DictCommand;
import dev.oiko.cli.language.LanguagesCommand;
import dev.oiko.cli.language.RulesCommand;
import dev.oiko.cli.language.SpellCommand;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.cli.terminal.Version;
import dev.oiko.workspace.Problems;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code oiko} command. */
@Command(
    name = "oiko",
    description = "Checks the spelling and grammar of the prose that programmers write.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Version.class)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      Optional<Callable<Integer>> plain = PlainArguments.parse(terminal, args);
      int status = plain.isPresent() ? plain.get().call() : commandLine(terminal).execute(args);
      terminal.out().flush();
      return status;
    } catch (Exception | VirtualMachineError | LinkageError e) {
      return fail(terminal, e);
    }
  }

  private static CommandLine commandLine(Terminal terminal) {
    PrintWriter help = new PrintWriter(terminal.out());
    return new CommandLine(new Main())
        .addSubcommand(new CheckCommand(terminal))
        .addSubcommand(new ExplainCommand(terminal))
        .addSubcommand(new WordsCommand(terminal))
        .addSubcommand(new SpellCommand(terminal))
        .addSubcommand(new LspCommand(terminal))
        .addSubcommand(new AnalyzeCommand(terminal))
        .addSubcommand(new RulesCommand(terminal))
        .addSubcommand(new LanguagesCommand(terminal))
        .addSubcommand(new DictCommand(terminal))
        .addSubcommand(new FstCommand(terminal))
        .addSubcommand(new CompletionCommand(terminal))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(help)
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, unused) -> misuse(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, e));
  }

  private static int misuse(Terminal terminal, ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    terminal.error(e.getMessage() + " (see '" + command + " --help')");
    return ExitStatus.ERROR;
  }

  private static int fail(Terminal terminal, Throwable e) {
    // A reader such as "head" that has seen enough is no news to anyone.
    if (e instanceof MisuseException) {
      terminal.error(String.valueOf(e.getMessage()));
    } else if (!"Broken pipe".equals(e.getMessage())) {
      terminal.error(Problems.describe(e));
      Problems.traceIfAsked(e);
    }
    return ExitStatus.ERROR;
  }
}
