package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.directives.Insertion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoreTest {
  /** Lines are parted by "¶". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "a.md ~ One¶teh two\\¶three ~ One¶teh two <!-- oiko:ignore-line spelling -->\\¶three",
        "a.md ~ a | b¶--|--¶| teh | c | ~ a | b¶--|--¶| teh | c <!-- oiko:ignore-line spelling --> |",
        "a.mdx ~ teh end ~ teh end {/* oiko:ignore-line spelling */}",
        "a.html ~ <p>teh end</p> ~ <p>teh end</p> <!-- oiko:ignore-line spelling -->",
        "a.tex ~ teh end ~ teh end % oiko:ignore-line spelling",
        "a.typ ~ teh end ~ teh end // oiko:ignore-line spelling",
        "a.txt ~ One¶teh end ~ One¶oiko:ignore-next-line spelling¶teh end",
        "a.org ~ teh end ~ # oiko:ignore-next-line spelling¶teh end",
        "a.adoc ~ teh end ~ // oiko:ignore-next-line spelling¶teh end",
        "a.rst ~ One¶teh end ~ .. oiko:off spelling¶¶One¶teh end¶¶.. oiko:on spelling¶¶",
        "a.java ~ int a; // teh end ~ int a; // teh end oiko:ignore-line spelling",
        "a.java ~ /**¶ * teh end¶ */ ~ /**¶ * teh end oiko:ignore-line spelling¶ */",
        "a.css ~ /* teh end */ ~ /* teh end */ /* oiko:ignore-line spelling */",
        "a.py ~ \"\"\"Is teh end.\"\"\" ~ \"\"\"Is teh end.\"\"\" # oiko:ignore-line spelling",
        "a.yaml ~ a: 1 # teh end ~ # oiko:ignore-next-line spelling¶a: 1 # teh end"
      })
  void aDirectiveGoesWhereTheFormatAllowsAComment(String file, String before, String after) {
    StringBuilder text = new StringBuilder(before.replace('¶', '\n'));
    Document document = new Document(Checks.format(file), Checks.checker("en"));
    document.update(text.toString(), Unchanged.NOTHING);
    List<Insertion> insertions =
        new ArrayList<>(document.directivesToIgnore(document.findings(() -> false).get(0)));
    Collections.reverse(insertions);
    insertions.forEach(insertion -> text.insert(insertion.offset(), insertion.text()));
    assertEquals(after, text.toString().replace('\n', '¶'));
    assertEquals(List.of(), Checks.flagged(file, text.toString()));
  }
}
