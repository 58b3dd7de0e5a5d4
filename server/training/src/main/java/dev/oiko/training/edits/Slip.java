package dev.oiko.training.edits;

import dev.oiko.dictionaries.Keyboard;
import dev.oiko.dictionaries.edits.Edit;

/**
 * The kinds of edit that the model falls back on, where it has seen too little of an edit itself.
 */
enum Slip {
  VOWEL_FOR_VOWEL,
  NEIGHBOURING_KEY,
  OTHER_LETTER,
  SWAP,
  OMISSION,
  EXTRA_LETTER,
  EXTRA_NEIGHBOURING_KEY,
  DOUBLED,
  NOT_DOUBLED,
  /** The eye jumps to the same letter further on: "eme" becomes "e" in {@code implentation}. */
  JUMP_AHEAD,
  JUMP_BACK,
  /** Two vowels change places around a consonant, or two consonants around a vowel. */
  DISTANT_SWAP,
  /** Several slips together, or one in a context that means nothing special. */
  NONE;

  private static final String VOWELS = "aeiouy";

  static Slip of(Edit edit) {
    String meant = edit.meant();
    String typed = edit.typed();
    if (edit.isSwap()) {
      return SWAP;
    } else if (edit.isSingle()) {
      return meant.isEmpty()
          ? EXTRA_LETTER
          : typed.isEmpty() ? OMISSION : replacement(meant, typed);
    } else if (meant.length() == 1 && typed.length() == 2 && typed.contains(meant)) {
      boolean neighbours = Keyboard.QWERTY.areNeighbours(typed.charAt(0), typed.charAt(1));
      return typed.equals(meant + meant) ? DOUBLED : neighbours ? EXTRA_NEIGHBOURING_KEY : NONE;
    }
    if (isLetterPairedAround(meant, typed) || isLetterPairedAround(typed, meant)) {
      return meant.length() == 3 ? JUMP_AHEAD : JUMP_BACK;
    } else if (isDistantSwap(meant, typed)) {
      return DISTANT_SWAP;
    }
    return typed.length() == 1 && meant.equals(typed + typed) ? NOT_DOUBLED : NONE;
  }

  private static boolean isLetterPairedAround(String three, String one) {
    return three.length() == 3 && one.length() == 1 && three.startsWith(one) && three.endsWith(one);
  }

  private static boolean isDistantSwap(String meant, String typed) {
    return meant.length() == 3
        && Character.isLetter(meant.charAt(0))
        && typed.contentEquals(new StringBuilder(meant).reverse())
        && isVowel(meant, 0) == isVowel(meant, 2)
        && isVowel(meant, 0) != isVowel(meant, 1);
  }

  private static boolean isVowel(String text, int index) {
    return VOWELS.indexOf(text.charAt(index)) >= 0;
  }

  private static Slip replacement(String meant, String typed) {
    if (VOWELS.contains(meant) && VOWELS.contains(typed)) {
      return VOWEL_FOR_VOWEL;
    }
    return Keyboard.QWERTY.areNeighbours(meant.charAt(0), typed.charAt(0))
        ? NEIGHBOURING_KEY
        : OTHER_LETTER;
  }
}
