package dev.oiko.check;

import dev.oiko.check.pending.WordCounts;
import dev.oiko.file.FileContext;
import dev.oiko.file.FileRole;
import dev.oiko.finding.Finding;
import dev.oiko.text.Doubt;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Label;
import dev.oiko.text.WordKeys;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a fix is sure, or else gives the reason why not. Every finding of a {@link
 * Document} has been through it, so no front end has a say.
 */
public final class FixPolicy {
  private FixPolicy() {}

  /** The first doubt that the file, the place, or the check that made the finding gives. */
  static @Nullable Doubt doubt(
      Finding.Content found, Excerpt place, FileContext file, WordCounts counts) {
    for (FileRole role : file.roles()) {
      if (role.doubt() != null) {
        return role.doubt();
      }
    }
    Label label = place.label();
    if (place.doubt() != null) {
      return place.doubt();
    } else if (label != null && label.kind() != Label.Kind.TARGET) {
      return label.kind() == Label.Kind.REFERENCE ? Doubt.LINK_LABEL : Doubt.JOINED;
    } else if (label != null && counts.hasInCode(label.key())) {
      return Doubt.LINKED_HEADING;
    } else if (found.doubt() != null) {
      return found.doubt();
    } else if (place.hasMarkup() && found.suggestions().get().get(0).equals(place.source())) {
      return Doubt.ACROSS_MARKUP;
    } else if (found.isAboutSpelling() && counts.hasInCode(WordKeys.of(place.text()))) {
      return Doubt.IN_CODE;
    }
    return label != null && file.isFile() ? Doubt.LINKS_UNREAD : null;
  }

  /**
   * Settles the one doubt that a document cannot: whether other files link to a heading. The
   * question is asked only where nothing else keeps the fix from being sure.
   */
  public static Finding knowingLinks(Finding finding, Predicate<Label> isLinked) {
    return finding.doubt() == Doubt.LINKS_UNREAD
        ? finding.withDoubt(
            isLinked.test(finding.label().orElseThrow()) ? Doubt.LINKED_HEADING : null)
        : finding;
  }
}
