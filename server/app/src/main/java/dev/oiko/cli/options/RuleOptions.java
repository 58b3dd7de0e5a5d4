package dev.oiko.cli.options;

import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.finding.Severity;
import dev.oiko.lang.registry.Rules;
import dev.oiko.settings.DidYouMean;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what is looked for. */
public final class RuleOptions {
  @Option(
      names = "--min-severity",
      paramLabel = "S",
      description =
          "The least severity to report: hint, info or warning (the default, unless the settings choose another).")
  public @Nullable Severity minSeverity;

  @Option(
      names = "--only",
      paramLabel = "RULE,...",
      description = "Run just these rules, such as spelling. 'oiko rules' lists them.")
  public @Nullable String only;

  /** The ids of the rules that were named; empty if all are to run. */
  public Set<String> ids() {
    return named().stream().map(Rules.Entry::id).collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Unless one is given, it is low enough for each rule that was named to be heard. Null leaves it
   * to the settings.
   */
  public @Nullable Severity leastSeverity() {
    return minSeverity != null
        ? minSeverity
        : named().stream().map(Rules.Entry::severity).min(Comparator.naturalOrder()).orElse(null);
  }

  private List<Rules.Entry> named() {
    return only == null
        ? List.of()
        : Stream.of(only.split(",", -1)).map(String::strip).map(RuleOptions::rule).toList();
  }

  private static Rules.Entry rule(String id) {
    return Rules.find(id)
        .orElseThrow(
            () ->
                new MisuseException(
                    "--only: unknown rule \"" + id + '"' + DidYouMean.hint(id, Rules.ids())));
  }
}
