package dev.oiko.cli;

import dev.oiko.settings.DidYouMean;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words what is wrong with a command line, with the nearest right command or option. */
final class UsageErrors {
  private UsageErrors() {}

  static String describe(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String problem =
        e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()
            ? unknown(unmatched, command)
            : e.getMessage();
    return problem + " (see '" + command.qualifiedName() + " --help')";
  }

  private static String unknown(UnmatchedArgumentException e, CommandSpec command) {
    String word = e.getUnmatched().get(0);
    if (word.startsWith("-")) {
      String option = word.split("=", 2)[0];
      CommandLine check = command.subcommands().get("check");
      List<String> names =
          command.optionsMap().keySet().stream().filter(name -> name.startsWith("--")).toList();
      return "unknown option '"
          + option
          + "'"
          + (check != null && check.getCommandSpec().optionsMap().containsKey(option)
              ? "; did you mean \"oiko check " + option + "\"?"
              : DidYouMean.hint(option, names));
    } else if (command.subcommands().isEmpty()) {
      return String.valueOf(e.getMessage());
    }
    return (command.parent() == null ? "no command or file '" : "no command '")
        + word
        + "'"
        + DidYouMean.hint(word, command.subcommands().keySet());
  }
}
