package dev.oiko.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.testing.Seeded;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineIndexTest {
  @Test
  void followsEdits() {
    List<String> pieces = List.of("a", "\n", "\r", "\r\n");
    Seeded.times(
        300,
        random -> {
          StringBuilder text = new StringBuilder(Seeded.text(random, pieces, 10));
          LineIndex index = LineIndex.of(text.toString());
          for (int edit = 0; edit < 20; edit++) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(4));
            String replacement = Seeded.text(random, pieces, 3);
            index = index.replace(start, end, replacement);
            text.replace(start, end, replacement);
            List<String> lines = new ArrayList<>();
            for (int line = 0; line < index.lineCount(); line++) {
              lines.add(index.text().substring(index.lineStart(line), index.lineEnd(line)));
            }
            assertEquals(List.of(text.toString().split("\r\n|\r|\n", -1)), lines);
          }
        });
  }
}
