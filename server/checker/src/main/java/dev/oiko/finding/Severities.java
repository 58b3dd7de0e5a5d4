package dev.oiko.finding;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the settings make of the rules: those that are off, and those with another severity. */
public record Severities(Map<String, Optional<Severity>> byRule) {
  public static final Severities DEFAULT = new Severities(Map.of());

  public boolean isOff(String rule) {
    return Optional.empty().equals(byRule.get(rule));
  }

  /** The content as it is to be reported, or null if its rule is off. */
  public Finding.@Nullable Content apply(Finding.Content content) {
    Optional<Severity> chosen = byRule.get(content.rule());
    if (chosen != null) {
      return chosen.map(content::withSeverity).orElse(null);
    }
    // The two tiers of spelling are one check to a writer.
    return isOff(Finding.SPELLING) && content.rule().equals(Finding.UNKNOWN_WORD) ? null : content;
  }
}
