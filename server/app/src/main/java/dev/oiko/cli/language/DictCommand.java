package dev.oiko.cli.language;

import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.InputFile;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lang.DictionaryMaker;
import dev.oiko.lang.registry.Languages;
import dev.oiko.report.Printable;
import dev.oiko.report.Summary;
import dev.oiko.settings.ForeignLists;
import dev.oiko.settings.SettingsEditor;
import dev.oiko.settings.SettingsPaths;
import dev.oiko.settings.UserFolders;
import dev.oiko.settings.WordFile;
import dev.oiko.spelling.WordList;
import dev.oiko.workspace.AtomicFiles;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dict", description = "Makes dictionaries, and takes over word lists.")
public final class DictCommand {
  /** A word, and perhaps its count after white space. */
  private static final Pattern ENTRY = Pattern.compile("(\\S++)(?:\\s++(\\S++))?");

  private final Terminal terminal;

  public DictCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      description = "Builds a dictionary from a list with a word, and perhaps its count, a line.")
  void build(
      @Option(
              names = "--lang",
              paramLabel = "TAG",
              required = true,
              description = "The tag to give it.")
          String tag,
      @Option(
              names = "-o",
              paramLabel = "DIR",
              required = true,
              description = "The folder to put it in.")
          Path root,
      @Parameters(paramLabel = "WORDS", arity = "0..1") @Nullable Path file)
      throws IOException {
    InputFile input = InputFile.of(file, terminal);
    Map<String, Long> counts = new HashMap<>();
    input.forEachLine(line -> read(line.strip(), counts));
    if (counts.isEmpty()) {
      throw new IOException(input.name() + ": there are no words");
    } else if (Languages.isBuiltIn(tag)) {
      throw new IOException("'" + tag + "' is built in; choose another tag, such as en-x-team");
    }
    try {
      for (Map.Entry<Path, byte[]> made : DictionaryMaker.files(tag, counts).entrySet()) {
        Path target = root.resolve(made.getKey());
        Files.createDirectories(target.getParent());
        AtomicFiles.write(target, made.getValue());
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    terminal
        .err()
        .printf("%d words; use them with: --dictionaries %s --lang %s%n", counts.size(), root, tag);
  }

  @Command(
      name = "import",
      description =
          "Takes over the words and excludes of cspell, typos, codespell, Harper, Vale, Vim or Aspell.")
  int importLists(
      @Option(names = "--user", description = "Take over your own lists, not the project's.")
          boolean user,
      @Option(names = "-o", paramLabel = "FILE", description = "The list to add the words to.")
          @Nullable Path output,
      @Parameters(
              paramLabel = "LIST",
              arity = "0..*",
              description = "The lists (default: those in the usual places).")
          @Nullable List<Path> given)
      throws IOException {
    Set<String> notices = new LinkedHashSet<>();
    Path root = SettingsPaths.guessRoot(Path.of("").toAbsolutePath());
    List<Path> lists =
        given != null
            ? given
            : user
                ? ForeignLists.ofUser(UserFolders.home(), terminal.userFolder())
                : ForeignLists.ofProject(root, notices::add);
    if (lists.isEmpty()) {
      notices.forEach(terminal::note);
      throw new IOException("there is no word list in the usual places; name one");
    }
    SettingsPaths.Target target =
        output != null
            ? new SettingsPaths.Target(output.toAbsolutePath(), null)
            : user
                ? SettingsPaths.userWords(terminal.userFolder())
                : SettingsPaths.projectWords(root);
    return importInto(target, lists, output == null && !user ? root : null, notices);
  }

  /**
   * Takes over the words of the lists that a project has, if any.
   *
   * @param withExcludes whether their excludes go into its settings too
   */
  public int importProject(Path root, boolean withExcludes) throws IOException {
    Set<String> notices = new LinkedHashSet<>();
    List<Path> lists = ForeignLists.ofProject(root, notices::add);
    return importInto(SettingsPaths.projectWords(root), lists, withExcludes ? root : null, notices);
  }

  /** The excludes go to the project at the root, if there is one. */
  private int importInto(
      SettingsPaths.Target target, List<Path> lists, @Nullable Path root, Set<String> notices) {
    int status = ExitStatus.CLEAN;
    for (Path list : lists) {
      try {
        ForeignLists.Content content = ForeignLists.read(list, notices::add);
        content
            .skipped()
            .forEach(
                entry ->
                    terminal.error(list + ": left out '" + entry + "', which is not a plain word"));
        int added = WordFile.add(target, content.words());
        terminal
            .err()
            .printf(
                "%s: %d words, of which %d are new to %s%n",
                Printable.of(list.toString()), content.words().size(), added, target.file());
        if (root != null) {
          importExcludes(content.exclude(), root);
        }
      } catch (IOException e) {
        terminal.error(
            e instanceof FileSystemException
                ? Problems.describe(e)
                : list + ": " + Problems.reason(e));
        status = ExitStatus.ERROR;
      }
    }
    notices.forEach(terminal::note);
    return status;
  }

  private void importExcludes(List<Glob> globs, Path root) throws IOException {
    SettingsPaths.Target settings = SettingsPaths.projectSettings(root, root);
    Path folder = settings.file().resolveSibling("").toRealPath();
    int added =
        SettingsEditor.exclude(
            settings, globs.stream().flatMap(glob -> glob.writtenFrom(folder).stream()).toList());
    if (added > 0) {
      terminal.tell(Printable.of(Summary.count(added, "new exclude") + " in " + settings.file()));
    }
  }

  private static void read(String line, Map<String, Long> counts) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    Matcher entry = ENTRY.matcher(WordList.normalize(line));
    if (!entry.matches()) {
      throw new IllegalArgumentException(
          "expected a word and perhaps a count, found '" + line + "'");
    }
    long count = entry.group(2) == null ? 1 : InputFile.number(entry.group(2));
    if (count < 0) {
      throw new IllegalArgumentException("a count cannot be negative");
    } else if (line.contains("@") || line.contains("[")) {
      throw new IllegalArgumentException("a word cannot hold '@' or '[', found '" + line + "'");
    }
    counts.merge(entry.group(1), count, Math::max);
  }
}
