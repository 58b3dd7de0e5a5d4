package dev.oiko.cli.language;

import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lang.registry.Rules;
import dev.oiko.settings.DidYouMean;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rules",
    description =
        "Lists the rules: their ids, severities, languages and meanings. Given an id, explains that rule.")
public final class RulesCommand implements Callable<Integer> {
  private static final Pattern MARK = Pattern.compile("\\{(.*?)>(.*?)}");
  private static final String INTRODUCTION =
      """
      # Rules

      <!-- Written by `oiko rules --markdown`; do not edit. -->

      A rule is a warning if it is nearly always right, and otherwise `info`. The setting
      [`rules`](configuration.md) changes that, or turns a rule off. `oiko rules ID` shows more examples.
      """;

  private final Terminal terminal;

  @Option(names = "--markdown", description = "Print the manual's page of rules.")
  private boolean markdown;

  @Parameters(paramLabel = "ID", arity = "0..1", description = "The rule to explain.")
  private @Nullable String id;

  public RulesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String wanted = id;
    List<Rules.Entry> rules =
        Rules.all().stream().filter(rule -> wanted == null || rule.id().equals(wanted)).toList();
    if (wanted != null && rules.isEmpty()) {
      terminal.error("unknown rule '" + wanted + "'" + DidYouMean.hint(wanted, Rules.ids()));
      return ExitStatus.ERROR;
    }
    terminal
        .out()
        .write(
            markdown
                ? page(rules)
                : rules.stream()
                    .map(wanted == null ? RulesCommand::row : RulesCommand::explanation)
                    .collect(Collectors.joining()));
    return ExitStatus.CLEAN;
  }

  private static String row(Rules.Entry rule) {
    return String.join(
            "\t", rule.id(), rule.severity().label(), rule.language(), rule.explanation())
        + "\n";
  }

  private static String explanation(Rules.Entry rule) {
    StringBuilder text =
        new StringBuilder(
            "%s (%s, %s)\n%s\n"
                .formatted(
                    rule.id(), rule.severity().label(), rule.language(), rule.explanation()));
    for (String example : rule.wrong()) {
      text.append("\n  wrong: ")
          .append(MARK.matcher(example).replaceFirst("$1"))
          .append("\n  right: ")
          .append(MARK.matcher(example).replaceFirst("$2"))
          .append('\n');
    }
    rule.right().forEach(example -> text.append("\n  passes: ").append(example).append('\n'));
    return text.toString();
  }

  private static String page(List<Rules.Entry> rules) {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    String language = "";
    for (Rules.Entry rule : rules) {
      if (!rule.language().equals(language)) {
        language = rule.language();
        page.append("\n## ")
            .append(Casing.capitalize(language))
            .append("\n\n| rule | severity | meaning |\n|---|---|---|\n");
      }
      String example =
          rule.wrong().isEmpty()
              ? ""
              : "<br>`" + MARK.matcher(rule.wrong().get(0)).replaceFirst("[$1 → $2]") + "`";
      page.append(
          "| `%s` | %s | %s%s |\n"
              .formatted(rule.id(), rule.severity().label(), rule.explanation(), example));
    }
    return page.toString();
  }
}
