package dev.oiko.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.oiko.testing.Programs;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] CHECKER = {
    "dev.oiko.text..",
    "dev.oiko.file..",
    "dev.oiko.markup..",
    "dev.oiko.spelling..",
    "dev.oiko.grammar..",
    "dev.oiko.lang..",
    "dev.oiko.check..",
    "dev.oiko.api.."
  };
  private static final String[] APP = {
    "dev.oiko.workspace..",
    "dev.oiko.git..",
    "dev.oiko.lint..",
    "dev.oiko.model..",
    "dev.oiko.report..",
    "dev.oiko.settings..",
    "dev.oiko.cli..",
    "dev.oiko.lsp.."
  };

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              Stream.of("server/fst", "dictionaries", "server/checker", "server/app")
                  .map(module -> Programs.ROOT.resolve(module).resolve("target/classes"))
                  .toList());

  @Test
  void theAutomataDependOnNothing() {
    classes()
        .that()
        .resideInAPackage("dev.oiko.fst..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.oiko.fst..", "java..", "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void theDictionariesKnowOnlyTheAutomata() {
    noClasses()
        .that()
        .resideInAPackage("dev.oiko.dictionaries..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CHECKER)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(APP)
        .check(CLASSES);
  }

  @Test
  void theCheckerKnowsNoFrontEnd() {
    noClasses()
        .that()
        .resideInAnyPackage(CHECKER)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(APP)
        .check(CLASSES);
  }

  @Test
  void onlyTheServerKnowsTheProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.oiko.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
  }

  @Test
  void onlyTheInstallerUsesTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.oiko.model")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|HttpURLConnection)")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("dev.oiko.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
