package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "See https://example.org/recieve?teh=1&x=(recieve)#recieve now.",
        "See www.recieve.example or example.org/teh?recieve, or write to teh+recieve@example.org.",
        "Copy /srv/recieve, ~/.recieve, ./recieve, a/teh/recieve and D:\\teh\\recieve there.",
        "Edit recieve.json, read_teh, readTeh, $recieve, @recieve, --recieve and recieve(teh).",
        "Commit 7f3adbec-9ace-4bfa-abcd-0afedcba9e12 paints #ffeedd for the 22nd time in the 1990s.",
        "Run `recieve teh` first.",
        "Choose (p)artitioned or [r]eplicated.",
        "They’ve said it isn't 'well-known'--or the teachers' file(s)...maybe and/or not.",
        "A cafe\u0301, a dic\u00adtion\u00adary and a hard\u00a0space.",
        "The TEH and the APIs are acronyms."
      })
  void leavesAloneWhatIsNotAMisspelledWord(String text) {
    assertEquals(List.of(), Checks.flagged("a.txt", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          We recieve it.                 | We receive it.
          Recieve it.                    | Receive it.
          🎉 𝒳1 (recieve), 'recieve'      | 🎉 𝒳1 (receive), 'receive'
          A well-documanted tool         | A well-documented tool
          An x86-compatable tool         | An x86-compatible tool
          They send/recieve--or _recieve_ | They send/receive--or _receive_
          The goverment’s view           | The government’s view
          Teh end                        | The end
          Alot of it                     | A lot of it
          IT COULD OF BEEN               | IT COULD HAVE BEEN
          It could  of been              | It could  have been
          It couldn’t of been            | It couldn’t have been
          It could of course be          | It could of course be
          To Tehran                      | To Tehran
          """)
  void fixesTypos(String text, String expected) {
    assertEquals(expected, Checks.fixed("a.txt", text));
  }

  @Test
  void aPhraseDoesNotSpanParagraphsOrCode() {
    assertEquals(List.of(), Checks.flagged("a.txt", "It could of\n\nbeen. It could `x` of been."));
  }

  @ParameterizedTest
  @CsvSource({"en, colour and flavor", "en-US, color and flavor", "en_gb, colour and flavour"})
  void followsTheDialect(String language, String expected) {
    assertEquals(expected, Checks.fixed(language, "a.txt", "colour and flavor"));
  }
}
