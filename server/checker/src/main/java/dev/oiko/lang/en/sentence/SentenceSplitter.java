package dev.oiko.lang.en.sentence;

import dev.oiko.text.Casing;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Cuts a block into sentences. Versions, file names and addresses are single tokens already, so
 * their dots end nothing.
 */
public final class SentenceSplitter {
  private static final Set<String> ABBREVIATIONS =
      Set.of(
          ("etc vs cf ca al eg ie viz resp approx incl excl esp misc fig figs eq ref refs sec ch chap vol no nos pp ed eds ver rev min max"
                  + " avg est dept univ inc ltd co corp mr mrs ms dr prof st mt jr sr gen gov sen rep ave blvd rd ft oz lb lbs hr hrs"
                  + " jan feb mar apr jun jul aug sep sept oct nov dec mon tue wed thu fri wrt aka alt temp std var")
              .split(" ", -1));
  private static final String CLOSERS = ")]\"'”’»";

  private SentenceSplitter() {}

  public static List<Sentence> of(Tokens tokens, boolean inParagraph, WordTable lexicon) {
    List<Sentence> sentences = new ArrayList<>();
    for (int first = 0, end; first < tokens.size(); first = end) {
      end = endOfSentence(tokens, first);
      sentences.add(new Sentence(tokens, first, end, inParagraph, lexicon));
    }
    return sentences;
  }

  /** For each sentence, the index of the token after its last. */
  public static List<Integer> ends(Tokens tokens) {
    List<Integer> ends = new ArrayList<>();
    for (int end = 0; end < tokens.size(); ) {
      end = endOfSentence(tokens, end);
      ends.add(end);
    }
    return ends;
  }

  private static int endOfSentence(Tokens tokens, int first) {
    for (int token = first + 1; token < tokens.size(); token++) {
      if (isOneOf(".!?", tokens, token)) {
        int end = token + 1;
        while (isOneOf(CLOSERS, tokens, end) && tokens.start(end) == tokens.end(end - 1)) {
          end++;
        }
        if (end < tokens.size()
            && tokens.start(end) > tokens.end(end - 1)
            && isEnd(tokens, token, end)) {
          return end;
        }
      }
    }
    return tokens.size();
  }

  /** Before a small letter, only a full stop right after a whole word ends a sentence. */
  private static boolean isEnd(Tokens tokens, int mark, int next) {
    String before = tokens.text(mark - 1);
    boolean stop = isOneOf(".", tokens, mark);
    boolean initials =
        before.length() == 1
            ? tokens.isWord(mark - 1)
            : before.length() <= 5
                && before.charAt(before.length() - 2) == '.'
                && Character.isLetter(before.charAt(0));
    if (stop && (initials || ABBREVIATIONS.contains(Casing.lower(before)))) {
      return false;
    }
    return !Character.isLowerCase(tokens.prose().charAt(tokens.start(next)))
        || (stop
            && next == mark + 1
            && tokens.isWord(mark - 1)
            && Casing.of(before) == Casing.LOWER
            && tokens.start(mark) == tokens.end(mark - 1));
  }

  private static boolean isOneOf(String marks, Tokens tokens, int token) {
    return token < tokens.size()
        && tokens.kind(token) == Tokens.Kind.PUNCTUATION
        && marks.indexOf(tokens.prose().charAt(tokens.start(token))) >= 0;
  }
}
