package dev.oiko.training.context;

import dev.oiko.check.chunks.Chunks;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import java.util.ArrayList;
import java.util.List;

/** Cuts text into sentences, as the checker does. */
public final class SentenceReader {
  private final Format<?> markdown =
      new Formats(SourceCode.Options.DEFAULT).named("markdown").orElseThrow();
  private final WordTable table;

  public SentenceReader(WordTable table) {
    this.table = table;
  }

  public List<Sentence> ofPlainText(String text) {
    return SentenceSplitter.of(Tokenizer.tokenize(text), true, table);
  }

  public List<Sentence> ofMarkdown(String text) {
    Chunks<?, Object> chunks = new Chunks<>(markdown);
    chunks.update(text, Unchanged.NOTHING);
    List<Sentence> sentences = new ArrayList<>();
    for (var chunk : chunks) {
      for (Prose prose : chunk.read().blocks()) {
        sentences.addAll(
            SentenceSplitter.of(Tokenizer.tokenize(prose.text()), prose.isParagraph(), table));
      }
    }
    return sentences;
  }
}
