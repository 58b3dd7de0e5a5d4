package dev.oiko.bench.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class MendTest {
  private static Hit hit(int start, String text, String fix) {
    return new Hit("0.txt", start, text, fix, true);
  }

  @Test
  void onlyTheAuthorsWordMendsAMistake() {
    Mend mend = Mend.between("Send the reqest.", "Send the request.").orElseThrow();
    assertEquals("reqest", mend.wrongWord());
    assertTrue(mend.isMendedBy(hit(9, "reqest", "request")));
    assertFalse(mend.isMendedBy(hit(9, "reqest", "rest")));
    assertTrue(mend.isTouchedBy(hit(9, "reqest", "rest")));
    assertFalse(mend.isTouchedBy(hit(0, "Send", "Sent")));
  }

  @Test
  void aMissingWordMayBeAddedToEitherNeighbour() {
    Mend mend = Mend.between("You need restart it.", "You need to restart it.").orElseThrow();
    assertEquals("", mend.wrongWord());
    assertTrue(mend.isMendedBy(hit(4, "need", "need to")));
    assertTrue(mend.isMendedBy(hit(9, "restart", "to restart")));
  }

  @Test
  void rewordingAndPunctuationAreNoMistakes() {
    assertEquals(Optional.empty(), Mend.between("Start it now.", "Run that now."));
    assertEquals(Optional.empty(), Mend.between("Start it now", "Start it now."));
    assertEquals(Optional.empty(), Mend.between("Start java.", "Start Java."));
  }
}
