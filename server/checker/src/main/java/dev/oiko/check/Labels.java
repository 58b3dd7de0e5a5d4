package dev.oiko.check;

import dev.oiko.check.pending.WordCounts;
import dev.oiko.finding.Finding;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Label;
import dev.oiko.text.WordKeys;
import org.jspecify.annotations.Nullable;

/** Keeps fixes away from prose that also serves as a label, an anchor, a key or a name. */
final class Labels {
  private Labels() {}

  /** The finding, which may no longer be sure; null if its text is spelled as it must be. */
  static Finding.@Nullable Content respect(
      Finding.@Nullable Content content, Excerpt excerpt, WordCounts counts) {
    Label label = excerpt.label();
    if (content == null || (label == null && !content.sure())) {
      return content;
    }
    boolean isSpelling =
        content.rule().equals(Finding.SPELLING) || content.rule().equals(Finding.UNKNOWN_WORD);
    boolean isLinked = label != null && counts.hasInCode(label.key());
    if (label != null && label.kind() == Label.Kind.REFERENCE && isLinked && isSpelling) {
      return null;
    }
    boolean isName =
        isLinked
            || (label != null && label.kind() != Label.Kind.TARGET)
            || (isSpelling && counts.hasInCode(WordKeys.of(excerpt.text())));
    return isName ? content.unsure() : content;
  }
}
