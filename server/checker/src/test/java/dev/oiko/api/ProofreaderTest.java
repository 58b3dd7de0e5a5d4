package dev.oiko.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProofreaderTest {
  private static List<String> brief(List<Problem> problems) {
    return problems.stream()
        .map(problem -> problem.start() + " " + problem.text() + " " + problem.level())
        .toList();
  }

  @Test
  void checksAString() {
    List<Problem> problems = Proofreader.of("en").check("We recieve a apple.");
    assertEquals(List.of("3 recieve WARNING", "11 a WARNING"), brief(problems));
    assertEquals("receive", problems.get(0).suggestions().get(0));
  }

  @Test
  void takesWordsLevelsAndFormats() {
    Proofreader proofreader =
        Proofreader.of("en").withWords(List.of("recieve")).reporting(Problem.Level.HINT);
    assertEquals(
        List.of("25 frobnitz HINT"),
        brief(proofreader.check("teh = 1 # We recieve the frobnitz.", "py")));
    assertThrows(IllegalArgumentException.class, () -> proofreader.check("", "no-such-format"));
    assertThrows(IllegalArgumentException.class, () -> Proofreader.of("tlh"));
  }
}
