package dev.oiko.lang.fi.grammar;

/** A token as Voikko's grammar checks see it. Offsets are in the prose. */
record VoikkoToken(Kind kind, int start, String text) {
  enum Kind {
    WORD,
    SPACE,
    PUNCTUATION,
    UNKNOWN
  }

  int end() {
    return start + text.length();
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isSpace() {
    return kind == Kind.SPACE;
  }

  /** Whether it is punctuation that starts with one of the characters. */
  boolean isMark(String marks) {
    return kind == Kind.PUNCTUATION && marks.indexOf(text.charAt(0)) >= 0;
  }

  boolean isQuote() {
    return isMark(VoikkoTokenizer.QUOTES);
  }

  boolean is(String other) {
    return text.equals(other);
  }
}
