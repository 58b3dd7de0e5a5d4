package dev.oiko.lang.fi.morphology;

import dev.oiko.lang.fi.morphology.TransducerOutput.OutputTag;
import org.jspecify.annotations.Nullable;

/** The transducer joins parts freely. These are the limits on what it may have joined, and how. */
final class CompoundLimits {
  private final TransducerOutput output;
  private final String surface;

  /** The joint whose next letter has not come yet. */
  private @Nullable OutputTag pending;

  /** How many more joints may have a hyphen or not. */
  private int lenientJoints;

  // A compound on a name may go on without hyphens only with the nouns that end place names.
  private boolean onName;
  private boolean needsPlaceNoun;

  private CompoundLimits(TransducerOutput output) {
    this.output = output;
    this.surface = output.surface();
  }

  static boolean isValid(TransducerOutput output) {
    return new CompoundLimits(output).hasValidJoints() && !joinsNounToName(output);
  }

  private boolean hasValidJoints() {
    for (OutputTag tag : output.tags()) {
      if (!judgePending(tag.position())) {
        return false;
      }
      switch (tag.name()) {
        case "Isf" -> lenientJoints = 2;
        case "Ica" -> needsPlaceNoun = false;
        case "Icu" -> {
          pending = null;
          lenientJoints = Math.max(lenientJoints, 1);
          onName = true;
        }
        case "Bh" -> {
          pending = tag;
          if (!isHyphenated(tag)) {
            if (needsPlaceNoun) {
              return false;
            }
            needsPlaceNoun = onName;
          }
        }
        default -> {}
      }
    }
    return judgePending(surface.length()) && !needsPlaceNoun;
  }

  private boolean isHyphenated(OutputTag joint) {
    return output.raw().startsWith("-", joint.offset() - 1);
  }

  /** Judges the pending joint, if a letter has come between it and {@code position}. */
  private boolean judgePending(int position) {
    OutputTag joint = pending;
    String after =
        joint == null ? "" : surface.substring(joint.position(), position).replace("-", "");
    if (joint == null || after.isEmpty()) {
      return true;
    }
    String before = surface.substring(0, joint.position()).replace("-", "");
    char last = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
    boolean needsHyphen =
        Letters.isDigit(last) || (Letters.isVowel(last) && last == after.charAt(0));
    boolean lenient = lenientJoints-- > 0 || before.isEmpty() || before.endsWith("is");
    pending = null;
    onName &= !isHyphenated(joint);
    return isHyphenated(joint) ? needsHyphen || lenient : !needsHyphen;
  }

  private static boolean joinsNounToName(TransducerOutput output) {
    int lastHyphen = output.surface().lastIndexOf('-');
    boolean hasName = false;
    boolean endsInNoun = false;
    for (OutputTag tag : output.tags()) {
      if (tag.position() > lastHyphen) {
        hasName = tag.isName() || (hasName && !tag.is("Dg"));
        endsInNoun =
            tag.is("Ln") || tag.is("Lnl") || (endsInNoun && !tag.isName() && !tag.is("Ica"));
      }
    }
    return hasName && endsInNoun;
  }
}
