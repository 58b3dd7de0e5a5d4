package dev.oiko.cli;

import dev.oiko.cli.check.CheckCommand;
import dev.oiko.cli.language.SpellCommand;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.finding.Severity;
import dev.oiko.report.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest command lines by itself, since setting up picocli takes longer than checking
 * a page does. Anything else, and anything wrong, is left to picocli.
 */
final class PlainArguments {
  private PlainArguments() {}

  static Optional<Callable<Integer>> parse(Terminal terminal, String... args) {
    List<String> rest = List.of(args).subList(Math.min(1, args.length), args.length);
    return Optional.ofNullable(
        switch (args.length == 0 ? "" : args[0]) {
          case "check" -> check(new CheckCommand(terminal), rest);
          case "spell" -> spell(new SpellCommand(terminal), rest);
          case "lsp" ->
              rest.isEmpty() || rest.equals(List.of("--stdio")) ? new LspCommand(terminal) : null;
          default -> null;
        });
  }

  private static @Nullable Callable<Integer> check(CheckCommand command, List<String> args) {
    Map<String, String> options =
        options(
            args, Set.of("--lang", "--format", "--min-severity", "--only"), command.files.paths);
    Report.Kind format =
        options == null
            ? null
            : named(Report.Kind.values(), options.getOrDefault("--format", command.format.name()));
    Severity least =
        options == null
            ? null
            : named(
                Severity.values(), options.getOrDefault("--min-severity", Severity.WARNING.name()));
    if (options == null || format == null || least == null) {
      return null;
    }
    command.language.tag = options.get("--lang");
    command.format = format;
    command.rules.minSeverity = options.containsKey("--min-severity") ? least : null;
    command.rules.only = options.get("--only");
    return command;
  }

  private static @Nullable Callable<Integer> spell(SpellCommand command, List<String> args) {
    List<String> paths = new ArrayList<>();
    Map<String, String> options = options(args, Set.of("--lang", "--suggestions"), paths);
    String limit =
        options == null ? "" : options.getOrDefault("--suggestions", String.valueOf(command.limit));
    if (options == null
        || !paths.isEmpty()
        || limit.length() != 1
        || "0123456789".indexOf(limit.charAt(0)) < 0) {
      return null;
    }
    command.language.tag = options.get("--lang");
    command.limit = Integer.parseInt(limit);
    return command;
  }

  /** The value of each known option; null if there is another, or one comes twice. */
  private static @Nullable Map<String, String> options(
      List<String> args, Set<String> known, List<String> paths) {
    Map<String, String> options = new HashMap<>();
    for (int index = 0; index < args.size(); index++) {
      String word = args.get(index);
      if (!word.startsWith("-") || word.equals("-")) {
        paths.add(word);
      } else if (!known.contains(word)
          || ++index == args.size()
          || args.get(index).startsWith("-")
          || options.put(word, args.get(index)) != null) {
        return null;
      }
    }
    return options;
  }

  private static <E extends Enum<E>> @Nullable E named(E[] constants, String name) {
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(name)) {
        return constant;
      }
    }
    return null;
  }
}
