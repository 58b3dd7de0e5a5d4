package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.file.FileContext;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a repository is full of, and is no typo; and the typos that hide among it. */
class QuietTest {
  private static List<String> warned(String path, String text) {
    return Checks.checker("auto")
        .in(FileContext.of(path, Set.of()))
        .check(text, Checks.format(path), Severity.WARNING)
        .stream()
        .map(Finding::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          a.js                # // Valeur par defaut du systeme
          a.js                # // Numero de la pagina actual
          a.js                # // Dette er en funktion, som returnerer et objekt
          a.md                # - Documentos
          a.md                # See [Installing on servers - Instalando em Servidores Remotos](x).
          docs/it/a.md        # Lista elementi
          docs/nl/a.md        # Configuratie
          AUTHORS.md          # - Ingrid Thier
          THANKS.md           # - keybeard
          a.md                # Patch by Gustav Wich and Priya Teh.
          CHANGELOG.md        # - Correct the spelling of "adress" on the front page.
          CHANGELOG.md        # - Change 'wihch' to 'which' in the guide.
          CHANGELOG.md        # - Rename lenght -> length.
          a.md                # The label reads "recieved" [sic] in old releases.
          a.md                # The buffer is calloc'd once and realloc'ed later.
          a.md                # They were talkin' and laughin' all night.
          a.md                # Put an nftables rule before an rsync job.
          a.md                # A nilable field is tokenised, memoised and reinitialised.
          a.md                # A long title is shown as Configuratio… in the list.
          a.md                # The column has room for only documen... and no more.
          a.md                # Use sed to do the work on all of the files.
          a.md                # Use ln to make a link to the file.
          a.md                # It is true iff the pointer is at the root.
          a.md                # Use xlsatoms to do the work on all of the files.
          a.md                # Use jstack to do the work on all of the files.
          """)
  void isNoWarning(String path, String text) {
    String typo =
        path.endsWith(".js")
            ? "// We beleive that it is the right one."
            : "We beleive that it is the right one.";
    assertEquals(List.of("beleive"), warned(path, text + "\n\n" + typo + "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          It wasnt' there.               # It wasn't there.
          He said 'it wasnt' and left.   # He said 'it wasn't' and left.
          It couldn;t start.             # It couldn't start.
          The user has loggedin already. # The user has logged in already.
          The call has timedout again.   # The call has timed out again.
          """)
  void aSlipAtAWordsEdgeIsMended(String text, String expected) {
    assertEquals(expected, Checks.fixed("a.md", text));
  }

  @Test
  void aGarbledWordIsNotTakenForACommand() {
    assertEquals(
        List.of("calcululation"),
        warned("a.md", "We check the totals twice so that the calcululation does not go wrong.\n"));
  }

  @Test
  void aFewWordsByChanceDoNotNameALanguage() {
    String filler =
        "Hortus magnus est, sed porta parva; ibi agricola aquam portat et rosas curat, dum pueri sub arbore dormiunt. Nemo scit cur nauta ad villam venerit, quia\n";
    assertEquals(
        List.of("This paragraph is not checked: it is in no language that is installed."),
        Checks.checker("auto").check(filler, Checks.format("a.md")).stream()
            .map(Finding::message)
            .toList());
  }

  @Test
  void aDependencyIsNoTypoHoweverMuchItSoundsLikeOne() {
    String text = "It is left empty, because for now reedline does not accept it.";
    assertEquals(List.of("reedline"), warned("a.md", text));
    assertEquals(
        List.of(),
        Checks.checker("auto")
            .in(FileContext.of("a.md", Set.of("reedline")))
            .check(text, Checks.format("a.md"), Severity.WARNING));
  }

  @Test
  void aShortWordThatAStringHasTooIsAName() {
    assertEquals(
        List.of(), warned("a.rs", " let p = \"thes\"; // Thes has no support for threads\n"));
    assertEquals(List.of("Thes"), warned("a.rs", "// Thes are the names of the threads\n"));
  }

  @Test
  void plainTyposAreFoundInStringsAndNamesButNeverSure() {
    String code =
        "def recieve_all(ctx, buf, nbytes, items_arent_ready):\n    raise IOError(\"failed becuase the peer left\")\n";
    List<Finding> found = Checks.checker("auto").check(code, Checks.format("a.py"));
    assertEquals(List.of("recieve", "becuase"), found.stream().map(Finding::text).toList());
    assertTrue(found.stream().noneMatch(Finding::isSure));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seperate   | We call it "seperate" here.
          Seperate   | It is in the Seperate room.
          SEPERATE   | Please SEPERATE the two.
          vseperator | The box is empty except for a vseperator in it.
          rattach    | Someone has to rattach the label to the parcel.
          replid     | Each copy of the ledger is known by its replid and its age.
          vertice    | The walk ends at the last vertice of the shape.
          """)
  void whatMayBeMeantIsReportedButNotFixedUnseen(String word, String text) {
    List<Finding> found =
        Checks.checker("en")
            .check(text + "\n\nWe beleive that it is right.", Checks.format("a.md"));
    assertEquals(
        List.of(word + " is left", "beleive is fixed"),
        found.stream()
            .filter(Finding::isAboutSpelling)
            .map(finding -> finding.text() + (finding.isSure() ? " is fixed" : " is left"))
            .toList());
  }

  @Test
  void aBylineInSmallLettersIsNotFixedUnseen() {
    assertEquals(
        List.of("beleive"),
        Checks.checker("en")
            .in(FileContext.of("CHANGELOG.md", Set.of()))
            .check(
                "* docs: say that we beleive it is right (anna mointor)\n", Checks.format("a.md"))
            .stream()
            .filter(Finding::isSure)
            .map(Finding::text)
            .toList());
  }

  @Test
  void wordsThatAreDrawnOutAndLettersAreNoSlips() {
    assertEquals(
        List.of(),
        Checks.warnings(
            "en",
            "a.md",
            "Read how we made it faaaaster.\n\nThe call 'run a a' does it once. See if your need is met.\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "docs/fr/index.md, fr", "config/de.yml, de", "README.pt-BR.md, pt",
        "res/values-es/strings.xml, es",
    "messages_zh_CN.properties, zh", "docs/en/it.md, ''", "src/io/os.c, ''", "src/main.pl, ''"
  })
  void aPathMayNameALanguage(String path, String language) {
    assertEquals(language, FileContext.of(path, Set.of()).language());
  }
}
