package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          This method return a list.        | “method” is singular, so write “returns”.
          They often is late.               | “They” is plural, so write “are”.
          It is a tool that make the list.  | “tool” is singular, so write “makes”.
          There is many files here.         | What follows “There” is plural, so write “are”.
          One of the files are missing.     | “One of the files” is singular, so write “is”.
          We should of left.                | After a modal verb, write “have”, not “of”.
          We read the file , and then stop. | A space is left over: write “file,”, not “file ,”.
          """)
  void aMessageNamesTheWordsAndTheFix(String text, String message) {
    List<Finding> found = Checks.checker("en").check(text, Checks.format("a.md"), Severity.INFO);
    assertEquals(List.of(message), found.stream().map(Finding::message).toList());
    assertTrue(message.contains(found.get(0).suggestions().get(0)));
  }
}
