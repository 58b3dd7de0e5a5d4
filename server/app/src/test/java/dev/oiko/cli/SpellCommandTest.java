package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.testing.Programs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpellCommandTest {
  @Test
  void answersEachLine() {
    assertEquals(
        new Programs.Result(
            0, "Hello\tok\nrecieve\tbad\treceive\n\tok\nisn’t\tok\ncolour\tbad\tcolor\n", ""),
        Oiko.withInput(
            "Hello\r\nrecieve\n\nisn’t\ncolour", "spell", "--lang", "en-US", "--suggestions", 1));
  }

  @Test
  void keepsTheOrderOfALongInput() {
    List<String> words = IntStream.range(0, 500).mapToObj(n -> "a".repeat(n % 9) + "word").toList();
    String out = Oiko.withInput(String.join("\n", words), "spell").out();
    assertEquals(words, out.lines().map(line -> line.substring(0, line.indexOf('\t'))).toList());
  }
}
