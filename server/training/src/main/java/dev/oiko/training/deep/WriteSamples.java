package dev.oiko.training.deep;

import com.google.gson.Gson;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.context.deep.Pieces;
import dev.oiko.lang.en.context.deep.Question;
import dev.oiko.lang.en.context.deep.Questioner;
import dev.oiko.lang.en.context.edits.Alternatives;
import dev.oiko.lang.en.context.edits.MistakeCounts;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.training.context.SentenceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes {@code samples.jsonl}: the questions on which a test compares the Java code with the
 * trainer. They are written out, so that a change to the dictionary does not change their scores.
 */
public final class WriteSamples {
  private static final List<String> SENTENCES =
      List.of(
          "You need restart the server after an upgrade.",
          "Each worker keep a copy of of its queue.",
          "Zanzibar's parser is faster then ours.",
          "Jobs run in the back ground, 16 at once.",
          "Nothing was lost.");

  private record Sample(String text, Question question) {}

  private WriteSamples() {}

  /** Takes RoBERTa's folder, and the adapter's. */
  public static void main(String[] args) throws IOException {
    Path adapter = Path.of(args[1]);
    BundledFiles files = BundledFiles.open("en");
    WordTable table = new WordTable(files::bytes);
    MistakeCounts counts =
        MistakeCounts.parse(Files.readString(adapter.resolve("mistake-counts.tsv")));
    Questioner questioner =
        new Questioner(
            Pieces.read(Path.of(args[0])),
            table,
            new Alternatives(files::bytes, table, counts),
            counts);
    SentenceReader reader = new SentenceReader(table);
    Gson gson = new Gson();
    Files.write(
        adapter.resolve("samples.jsonl"),
        SENTENCES.stream()
            .map(
                text ->
                    gson.toJson(new Sample(text, questioner.ask(reader.ofPlainText(text).get(0)))))
            .toList());
  }
}
