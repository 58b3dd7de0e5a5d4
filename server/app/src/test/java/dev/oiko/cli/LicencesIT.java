package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Compares the licences that the packages carry with the dependencies that Maven has resolved. */
class LicencesIT {
  private static final Path TARGET = Programs.ROOT.resolve("server/app/target");
  private static final String FOLDER = "META-INF/oiko/licences/";
  private static final Pattern RESOLVED =
      Pattern.compile("\\s+([\\w.-]+):([\\w.-]+):jar:[^:]+:\\w+:(.+?\\.jar).*");
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(?:META-INF/.*(?:LICENSE|NOTICE)[^/]*|about\\.html)");

  /** Words from the full text of each licence. */
  private static final Map<String, String> WORDING =
      Map.of(
          "Apache-2.0", "TERMS AND CONDITIONS FOR USE",
          "BSD-2-Clause", "Redistributions in binary form",
          "BSD-3-Clause", "to endorse or promote",
          "LGPL-2.1", "GNU LESSER GENERAL PUBLIC LICENSE",
          "MIT", "Permission is hereby granted");

  private static Map<String, String> files(Path archive, String folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().startsWith(folder)
            && !entry.isDirectory()
            && !entry.getName().endsWith(".class")) {
          files.put(
              entry.getName().substring(folder.length()),
              new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
        }
      }
    }
    return files;
  }

  private static void assertCovered(String group, String artifact, Map<String, String> carried)
      throws IOException {
    Matcher credit =
        Pattern.compile("(?m)^  " + Pattern.quote(group + ":" + artifact) + "\\S* +(\\S+)$")
            .matcher(Files.readString(Programs.ROOT.resolve("NOTICE")));
    assertTrue(credit.find(), artifact + " is not in NOTICE");
    String licence = credit.group(1);
    // The short licences name their holders, so a text that is shared must name the artifact.
    boolean isImpersonal = licence.equals("Apache-2.0") || licence.equals("LGPL-2.1");
    assertTrue(
        carried.entrySet().stream()
            .filter(
                file ->
                    file.getKey().startsWith(artifact + "-")
                        || (file.getKey().equals(licence + ".txt")
                            && (isImpersonal || file.getValue().contains(group))))
            .anyMatch(
                file ->
                    file.getValue()
                        .replaceAll("\\s+", " ")
                        .contains(requireNonNull(WORDING.get(licence), licence))),
        artifact + " lacks the text of " + licence);
  }

  @Test
  void theJarHasTheLicenceAndTheNoticesOfEachLibrary() throws IOException {
    Map<String, String> carried = files(TARGET.resolve("oiko.jar"), FOLDER);
    List<Matcher> libraries =
        Files.readAllLines(TARGET.resolve("dependencies.txt")).stream()
            .map(RESOLVED::matcher)
            .filter(Matcher::matches)
            .toList();
    assertTrue(libraries.size() > 10);
    for (Matcher library : libraries) {
      assertCovered(library.group(1), library.group(2), carried);
      files(Path.of(library.group(3)), "")
          .forEach(
              (name, text) ->
                  assertTrue(
                      !LEGAL.matcher(name).matches() || carried.containsValue(text),
                      library.group(2) + ": " + name));
    }
  }

  @Test
  void theJarHasTheLicencesOfTheDictionarysData() throws IOException {
    Map<String, String> carried = files(TARGET.resolve("oiko.jar"), FOLDER);
    Set<String> onlyTools = Set.of("oiko-fst", "morfologik-fsa", "commons-codec");
    List<MatchResult> data =
        Pattern.compile("<dependency>\\s*<groupId>(.*)</groupId>\\s*<artifactId>(.*)</artifactId>")
            .matcher(Files.readString(Programs.ROOT.resolve("dictionaries/pom.xml")))
            .results()
            .filter(dependency -> !onlyTools.contains(dependency.group(2)))
            .toList();
    assertFalse(data.isEmpty());
    for (MatchResult dependency : data) {
      assertCovered(dependency.group(1), dependency.group(2), carried);
    }
  }

  @Test
  void theArchiveHasThemAsFilesToo() throws IOException {
    String name = "oiko-" + System.getProperty("oiko.version");
    assertEquals(
        files(TARGET.resolve("oiko.jar"), FOLDER),
        files(TARGET.resolve(name + ".zip"), name + "/licences/"));
  }
}
