package dev.oiko.lang.registry;

import dev.oiko.text.Casing;

/** No dictionary has the tag that was asked for. */
public final class UnknownLanguageException extends RuntimeException {
  UnknownLanguageException(String tag) {
    super(
        "unknown language '"
            + tag
            + "'; "
            + advice(tag)
            + " ('oiko languages' lists those that are there)");
  }

  UnknownLanguageException(String tag, String message) {
    super(message + "; " + advice(tag));
  }

  /** What to install to get the language. */
  public static String advice(String tag) {
    String language = Casing.lower(tag).split("[-_]", 2)[0];
    return Languages.isFinnish(tag)
        ? "install Voikko's Finnish dictionary: the package voikko-fi, or libvoikko in Homebrew"
        : "install its Hunspell dictionary: a package such as hunspell-"
            + language
            + ", or an .aff and a .dic file in a folder of the setting \"dictionaries\"";
  }
}
