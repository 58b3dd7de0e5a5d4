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
        "a.md ~ One¶teh two\\¶three ~ One¶teh two <!-- oiko:ignore-line spelling=teh -->\\¶three",
        "a.md ~ a | b¶--|--¶| teh | c | ~ a | b¶--|--¶| teh | c <!-- oiko:ignore-line spelling=teh --> |",
        "a.mdx ~ teh end ~ teh end {/* oiko:ignore-line spelling=teh */}",
        "a.html ~ <p>teh end</p> ~ <p>teh end</p> <!-- oiko:ignore-line spelling=teh -->",
        "a.tex ~ teh end ~ teh end % oiko:ignore-line spelling=teh",
        "a.typ ~ teh end ~ teh end // oiko:ignore-line spelling=teh",
        "a.txt ~ One¶teh end ~ One¶oiko:ignore-next-line spelling=teh¶teh end",
        "a.org ~ teh end ~ # oiko:ignore-next-line spelling=teh¶teh end",
        "a.adoc ~ teh end ~ // oiko:ignore-next-line spelling=teh¶teh end",
        "a.rst ~ One¶teh end ~ .. oiko:off spelling=teh¶¶One¶teh end¶¶.. oiko:on spelling=teh¶¶",
        "a.java ~ int a; // teh end ~ int a; // teh end oiko:ignore-line spelling=teh",
        "a.java ~ /**¶ * teh end¶ */ ~ /**¶ * teh end oiko:ignore-line spelling=teh¶ */",
        "a.css ~ /* teh end */ ~ /* teh end */ /* oiko:ignore-line spelling=teh */",
        "a.py ~ \"\"\"Is teh end.\"\"\" ~ \"\"\"Is teh end.\"\"\" # oiko:ignore-line spelling=teh",
        "a.yaml ~ a: 1 # teh end ~ # oiko:ignore-next-line spelling=teh¶a: 1 # teh end"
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

  @ParameterizedTest
  @CsvSource({"a.md, ''", "a.txt, ''", "a.rst, ''", "a.tex, ''", "a.java, '// '", "a.yaml, '# '"})
  void onlyWhatIsNamedIsHidden(String file, String opening) {
    StringBuilder text = new StringBuilder(opening + "We recieve teh mail in a a seperate box.\n");
    List<String> left = Checks.flagged(file, text.toString());
    assertEquals(4, left.size(), left.toString());
    while (!left.isEmpty()) {
      Document document = new Document(Checks.format(file), Checks.checker("en"));
      document.update(text.toString(), Unchanged.NOTHING);
      List<Insertion> insertions =
          new ArrayList<>(document.directivesToIgnore(document.findings(() -> false).get(0)));
      Collections.reverse(insertions);
      insertions.forEach(insertion -> text.insert(insertion.offset(), insertion.text()));
      left = left.subList(1, left.size());
      assertEquals(left, Checks.flagged(file, text.toString()), text.toString());
    }
  }
}
