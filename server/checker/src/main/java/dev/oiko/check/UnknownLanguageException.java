package dev.oiko.check;

import java.util.List;

/** No dictionary has the tag that was asked for. */
public final class UnknownLanguageException extends RuntimeException {
  UnknownLanguageException(String tag, List<String> known) {
    super(
        "unknown language '%s'; installed: %s"
            .formatted(tag, known.isEmpty() ? "none" : String.join(", ", known)));
  }
}
