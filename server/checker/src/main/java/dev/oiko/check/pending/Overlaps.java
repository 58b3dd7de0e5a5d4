package dev.oiko.check.pending;

import dev.oiko.check.pending.PendingFinding.Origin;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides between findings that overlap, since one mistake often upsets two checks. This comes
 * last: a finding that the settings or a directive silence displaces nothing.
 */
public final class Overlaps {
  /** A finding that is reported unless another displaces it. */
  public record Rival(PendingFinding pending, Finding finding) {}

  /** A finding never displaces a more severe one, so warnings do not depend on what else is on. */
  private static final Comparator<Rival> STRONGEST_FIRST =
      (a, b) -> {
        int bySeverity = b.finding.severity().compareTo(a.finding.severity());
        return bySeverity != 0 ? bySeverity : Integer.compare(a.pending.rank(), b.pending.rank());
      };

  /** The context model's finding gives way to one on the next word too: it is the same mistake. */
  private static final int MARGIN = 2;

  private Overlaps() {}

  /**
   * Passes on each rival, in order, with the finding that displaces it or else with null.
   *
   * @param rivals in the order of their starts
   */
  public static void settle(List<Rival> rivals, BiConsumer<Finding, @Nullable Finding> outcomes) {
    for (int first = 0, end; first < rivals.size(); first = end) {
      int reach = rivals.get(first).finding.end();
      for (end = first + 1;
          end < rivals.size() && rivals.get(end).finding.start() < reach + MARGIN;
          end++) {
        reach = Math.max(reach, rivals.get(end).finding.end());
      }
      if (end == first + 1) {
        outcomes.accept(rivals.get(first).finding, null);
      } else {
        settleGroup(rivals.subList(first, end), outcomes);
      }
    }
  }

  private static void settleGroup(
      List<Rival> group, BiConsumer<Finding, @Nullable Finding> outcomes) {
    Map<Finding, Finding> displacedBy = new HashMap<>();
    // The kept findings by their starts, so that a long chain of overlaps stays cheap.
    NavigableMap<Integer, List<Rival>> kept = new TreeMap<>();
    int longest = 0;
    for (Rival rival : group.stream().sorted(STRONGEST_FIRST).toList()) {
      Finding finding = rival.finding;
      int margin = rival.pending.origin() == Origin.CONTEXT ? MARGIN : 0;
      Optional<Rival> winner =
          kept.subMap(finding.start() - margin - longest, finding.end() + margin).values().stream()
              .flatMap(List::stream)
              .filter(
                  other ->
                      other.finding.end() + margin > finding.start() && displaces(other, rival))
              .findFirst();
      if (winner.isPresent()) {
        displacedBy.put(finding, winner.get().finding);
      } else {
        kept.computeIfAbsent(finding.start(), unused -> new ArrayList<>()).add(rival);
        longest = Math.max(longest, finding.end() - finding.start());
      }
    }
    group.forEach(rival -> outcomes.accept(rival.finding, displacedBy.get(rival.finding)));
  }

  /** Takes two that overlap, the stronger first. */
  private static boolean displaces(Rival strong, Rival weak) {
    Finding first = strong.finding;
    Finding second = weak.finding;
    if (weak.pending.origin() == Origin.CONTEXT) {
      return true;
    }
    return switch (strong.pending.origin()) {
      case RULE -> weak.pending.origin() == Origin.RULE || explainsSpelling(first, second);
      case INDEPENDENT_RULE -> explainsSpelling(first, second);
      case PHRASE ->
          first.start() <= second.start()
              && first.end() >= second.end()
              && !isSamePlace(second, first);
      case WORD, CONTEXT, REMARK -> false;
    };
  }

  /** A rule that knows the fix says more of a misspelled word than the speller can. */
  private static boolean explainsSpelling(Finding rule, Finding other) {
    return other.isAboutSpelling()
        && isSamePlace(rule, other)
        && rule.severity() == Severity.WARNING
        && !rule.suggestions().isEmpty();
  }

  /** The writer's own term speaks for the word that it starts with, however long it is. */
  private static boolean isSamePlace(Finding rule, Finding spelling) {
    return rule.start() == spelling.start()
        && (rule.end() == spelling.end() || rule.rule().equals(Terms.RULE.id()));
  }
}
