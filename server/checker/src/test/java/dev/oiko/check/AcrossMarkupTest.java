package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.finding.Finding;
import dev.oiko.text.Doubt;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fix whose range holds markup leaves that whole, or is not offered. */
class AcrossMarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.md   | Read the **the long list** now.        | Read **the long list** now.
          a.md   | *Read the* the long list now.          | *Read the* long list now.
          a.md   | Read the [the long list](b.md) now.    | Read [the long list](b.md) now.
          a.rst  | Read the :ref:`the list <names>` now.  | Read :ref:`the list <names>` now.
          a.rst  | Read the *the long list* now.          | Read *the long list* now.
          a.adoc | Read the _the long list_ now.          | Read _the long list_ now.
          a.org  | Read the /the long list/ now.          | Read /the long list/ now.
          a.typ  | Read the *the long list* now.          | Read *the long list* now.
          a.tex  | Read the \\emph{the long list} now.     | Read \\emph{the long list} now.
          a.md   | Read te**h** list now.                 | Read th**e** list now.
          a.html | <p>Read <b>t</b>eh list now.</p>       | <p>Read <b>t</b>he list now.</p>
          a.md   | This way is more **easier** to read.   | This way is **easier** to read.
          """)
  void theMarkupStaysWhole(String name, String text, String expected) {
    assertEquals(expected, Checks.fixed(name, text));
  }

  @ParameterizedTest
  @CsvSource({
    "*Read the* *the long list* now.",
    "This way is **more** easier to read.",
    "We like it a**lot** now."
  })
  void aFixThatWouldBreakItIsNotOffered(String text) {
    assertEquals(
        List.of(List.of()),
        Checks.warnings("en", "a.md", text).stream().map(Finding::suggestions).toList());
  }

  @Test
  void norIsItSure() {
    assertEquals(
        Doubt.ACROSS_MARKUP, Checks.warnings("en", "a.md", "We like it a**lot**.").get(0).doubt());
  }
}
