package dev.oiko.training.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.dictionaries.edits.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditTrainerTest {
  private static List<Misspelling> pairs(String... words) {
    return Stream.of(words).map(word -> new Misspelling(word.replace("ph", "f"), word)).toList();
  }

  @Test
  void learnsAnEditOfSeveralLettersThatSeveralWordsShow() {
    Map<Edit, Integer> costs = EditTrainer.train(pairs("photo", "graph", "sphere", "alpha"));
    int inParts = costs.get(new Edit("p", "f")) + costs.get(new Edit("h", ""));
    assertTrue(
        costs.get(new Edit("ph", "f")) < inParts, costs.get(new Edit("ph", "f")) + " " + inParts);
  }

  @Test
  void doesNotRememberOneWordHoweverOftenItIsGiven() {
    Map<Edit, Integer> costs = EditTrainer.train(pairs("photo", "photo", "photos", "photon"));
    assertEquals(
        List.of(),
        costs.keySet().stream()
            .filter(edit -> edit.meant().startsWith("pho") && edit.typed().startsWith("f"))
            .toList());
  }

  @Test
  void readsAnyFileOfPairsAndNamesABadLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("pairs.tsv"), "# comment\nTeh\tThe\nnaïv\tnaïve\n");
    assertEquals(List.of(new Misspelling("teh", "the")), Misspelling.read(file));
    Files.writeString(file, "teh the\n");
    assertEquals(
        file + ":1: expected 2 fields, found 1",
        assertThrows(IOException.class, () -> Misspelling.read(file)).getMessage());
  }
}
