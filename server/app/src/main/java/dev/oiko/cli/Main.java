package dev.oiko.cli;

import dev.oiko.cli.check.CheckCommand;
import dev.oiko.cli.check.InitCommand;
import dev.oiko.cli.check.WordsCommand;
import dev.oiko.cli.explain.ExplainCommand;
import dev.oiko.cli.fst.FstCommand;
import dev.oiko.cli.language.AnalyzeCommand;
import dev.oiko.cli.language.DictCommand;
import dev.oiko.cli.language.LanguagesCommand;
import dev.oiko.cli.language.RulesCommand;
import dev.oiko.cli.language.SpellCommand;
import dev.oiko.cli.model.ModelCommand;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.cli.terminal.Version;
import dev.oiko.workspace.Problems;
import java.io.File;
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
  private static final String EXAMPLES =
      """
      Examples:
        oiko .               check the current folder
        oiko . --fix         mend the plain typos
        oiko init            set a project up, with lines for CI
      """;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      int status =
          execute(terminal, args.length > 0 && looksLikePath(args[0]) ? checking(args) : args);
      terminal.out().flush();
      return status;
    } catch (Exception | VirtualMachineError | LinkageError e) {
      return fail(terminal, e);
    }
  }

  private static int execute(Terminal terminal, String[] args) throws Exception {
    Optional<Callable<Integer>> plain = PlainArguments.parse(terminal, args);
    if (plain.isPresent()) {
      return plain.get().call();
    }
    CommandLine commands = commandLine(terminal);
    if (args.length == 0) {
      commands.usage(terminal.err());
      if (terminal.hasPipedInput()) {
        terminal.error("to check standard input, run 'oiko check -'");
      }
      return ExitStatus.ERROR;
    }
    // A command wins over a file of its name.
    boolean isFile =
        !args[0].startsWith("-")
            && !commands.getSubcommands().containsKey(args[0])
            && new File(args[0]).exists();
    return commands.execute(isFile ? checking(args) : args);
  }

  /** No command has a dot or a slash in its name. */
  private static boolean looksLikePath(String word) {
    return word.equals("-")
        || (!word.startsWith("-") && (word.contains(".") || word.contains("/")));
  }

  private static String[] checking(String[] args) {
    String[] longer = new String[args.length + 1];
    longer[0] = "check";
    System.arraycopy(args, 0, longer, 1, args.length);
    return longer;
  }

  private static CommandLine commandLine(Terminal terminal) {
    PrintWriter help = new PrintWriter(terminal.out());
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new InitCommand(terminal))
            .addSubcommand(new ExplainCommand(terminal))
            .addSubcommand(new WordsCommand(terminal))
            .addSubcommand(new SpellCommand(terminal))
            .addSubcommand(new LspCommand(terminal))
            .addSubcommand(new ModelCommand(terminal))
            .addSubcommand(new AnalyzeCommand(terminal))
            .addSubcommand(new RulesCommand(terminal))
            .addSubcommand(new LanguagesCommand(terminal))
            .addSubcommand(new DictCommand(terminal))
            .addSubcommand(new FstCommand(terminal))
            .addSubcommand(new CompletionCommand(terminal))
            .addSubcommand(new CommandLine.HelpCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(help)
            .setErr(terminal.err())
            .setParameterExceptionHandler((e, unused) -> misuse(terminal, e))
            .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, e));
    // Set last, so that the subcommands do not inherit it.
    commands.getCommandSpec().usageMessage().header(EXAMPLES.split("\n", -1));
    return commands;
  }

  private static int misuse(Terminal terminal, ParameterException e) {
    terminal.error(UsageErrors.describe(e));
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
