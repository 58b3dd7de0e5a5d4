package dev.oiko.check;

import dev.oiko.check.explain.Explanation;
import dev.oiko.check.pending.CheckedChunk;
import dev.oiko.check.pending.PendingFinding;
import dev.oiko.check.pending.PendingSpelling;
import dev.oiko.lang.Language;
import dev.oiko.spelling.Speller;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Tells what became of each word of a chunk that has been checked. */
final class BlockExplainer {
  private final int chunkStart;
  private final ChunkCheck check;

  private final NavigableMap<Integer, PendingFinding> spellings = new TreeMap<>();

  BlockExplainer(int chunkStart, CheckedChunk result, ChunkCheck check) {
    this.chunkStart = chunkStart;
    this.check = check;

    for (PendingFinding pending : result.pending()) {
      if (pending.origin() == PendingFinding.Origin.WORD
          || pending.origin() == PendingFinding.Origin.PHRASE) {
        spellings.put(pending.excerpt().sourceStart(), pending);
      }
    }
  }

  Explanation.Block explain(Prose prose) {
    Tokens tokens = Tokenizer.tokenize(prose.text());
    Optional<Language> language = check.languageOf(prose, tokens);
    List<Explanation.Word> words = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      String text = tokens.text(token);
      if (tokens.kind(token) != Tokens.Kind.PUNCTUATION && text.charAt(0) != Prose.OPAQUE) {
        int start = prose.sourceStart(tokens.start(token));
        int end = prose.sourceEnd(tokens.end(token) - 1);
        String verdict =
            !tokens.isWord(token)
                ? "not checked: it looks like code, a number or an address"
                : language.isEmpty()
                    ? "not checked: its language is not installed"
                    : verdictOn(text, start, end, language.get().speller());
        words.add(new Explanation.Word(chunkStart + start, chunkStart + end, text, verdict));
      }
    }
    return new Explanation.Block(
        chunkStart + prose.sourceStart(0),
        chunkStart + prose.sourceEnd(prose.text().length() - 1),
        prose.text(),
        prose.role(),
        language.map(Language::tag).orElse(""),
        words);
  }

  private String verdictOn(String word, int start, int end, Speller speller) {
    Map.Entry<Integer, PendingFinding> last = spellings.lowerEntry(end);
    if (last != null && last.getValue().excerpt().sourceEnd() > start) {
      return last.getValue() instanceof PendingSpelling spelling
          ? spelling.explain()
          : "a known slip, or a space in the wrong place";
    }
    return speller.accepts(Apostrophes.straighten(word))
        ? "in the dictionary or a word list"
        : "not in the dictionary, but not judged in this place";
  }
}
