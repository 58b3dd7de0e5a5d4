package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.pending.SlowSentence;
import dev.oiko.finding.Finding;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The slow check's findings are kept, and its work is ordered, by sentence. */
class SlowSentencesTest {
  private static final String FAULTY = "You will need restart the server after you change it.";
  private static final String SOUND = "All is well in this sentence.";

  private static Document of(String text) {
    Document document = new Document(Checks.format("a.md"), Checks.checker("en"));
    document.update(text, Unchanged.NOTHING);
    return document;
  }

  private static List<Integer> startsSoFar(Document document) {
    return document.findingsSoFar(() -> false).stream().map(Finding::start).toList();
  }

  @Test
  void anEditLeavesOnlyItsOwnSentenceToBeRead() {
    Document document = of(SOUND + " " + FAULTY);
    assertEquals(1, document.findings(() -> false).size());
    String edited = "All is *very* well in this sentence.\n" + FAULTY;
    document.update(edited, Unchanged.NOTHING);
    assertEquals(List.of(edited.indexOf("restart")), startsSoFar(document));
    assertEquals(1, document.unreadSentences(0).size());
  }

  @Test
  void findingsOutliveEditsThatWereNeverChecked() {
    Document document = of(FAULTY + " " + SOUND);
    assertEquals(1, document.findings(() -> false).size());
    document.update(FAULTY + " " + SOUND + " So", Unchanged.NOTHING);
    document.update(SOUND + "\n\n" + FAULTY, Unchanged.NOTHING);
    assertEquals(List.of(SOUND.length() + 2 + FAULTY.indexOf("restart")), startsSoFar(document));
    assertEquals(List.of(), document.unreadSentences(0));
  }

  @Test
  void aDocumentWithOtherSettingsTakesThemOver() {
    Document earlier = of(FAULTY);
    assertEquals(1, earlier.findings(() -> false).size());
    Document later = of(FAULTY);
    later.keepSlowFindingsOf(earlier);
    assertEquals(List.of(FAULTY.indexOf("restart")), startsSoFar(later));
  }

  @Test
  void readingGoesOutwardFromTheEdit() {
    int step = FAULTY.length() + 2;
    Document document = of(String.join("  ", FAULTY, FAULTY, FAULTY) + "\n\n" + FAULTY);
    assertEquals(List.of(), startsSoFar(document));
    List<List<Integer>> read = new ArrayList<>();
    for (SlowSentence sentence : document.unreadSentences(3 * step - 10)) {
      sentence.read();
      read.add(startsSoFar(document).stream().map(start -> start / step).toList());
    }
    assertEquals(List.of(List.of(2), List.of(2, 3), List.of(1, 2, 3), List.of(0, 1, 2, 3)), read);
  }
}
