package dev.oiko.settings;

import static java.util.Objects.requireNonNull;

import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.settings.foreign.Cspell;
import dev.oiko.settings.foreign.ForeignFiles;
import dev.oiko.settings.foreign.ForeignSettings;
import dev.oiko.text.Casing;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Other checkers' words and excludes, for taking them over. */
public final class ForeignLists {
  /**
   * What a list holds.
   *
   * @param skipped the entries that do not stand for a few plain words
   */
  public record Content(List<String> words, List<String> skipped, List<Glob> exclude) {}

  /** The first of Vale's choices in an entry: a class, a group or a letter that is optional. */
  private static final Pattern CHOICE =
      Pattern.compile(
          "\\[(\\p{L}++)\\](\\?)?|\\((?:\\?:)?([\\p{L}'|-]++)\\)(\\?)?|([\\p{L}-])(\\?)");

  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{M}\\d'’._-]++");
  private static final int MAX_EXPANSIONS = 64;
  private static final int MAX_DEPTH = 6;

  private ForeignLists() {}

  /** Reads a list, whose kind is told from its name and its first line. */
  public static Content read(Path file, Consumer<String> notices) throws IOException {
    String name = String.valueOf(file.getFileName());
    String text = TextFiles.decode(SettingsFiles.bytes(file, null), null);
    List<String> entries = WordFile.parse(text);
    Path real = file.toRealPath();
    Optional<List<ForeignSettings>> settings =
        ForeignSettings.named(real, projectFiles(real.resolveSibling(""), notices));
    List<Glob> exclude = new ArrayList<>();
    if (settings.isPresent()) {
      entries = new ArrayList<>();
      for (ForeignSettings each : settings.get()) {
        entries.addAll(each.words());
        exclude.addAll(each.exclude());
        if (each.hasMoreThanWords()) {
          notices.accept(
              file
                  + ": its patterns and its settings for types of files cannot be imported; they hold as long as the file stays");
        }
      }
    } else if (text.startsWith("personal_ws-")) {
      entries = entries.subList(1, entries.size());
    } else if (name.equals("accept.txt")) {
      entries = entries.stream().flatMap(ForeignLists::expand).toList();
    } else {
      // After a slash come Vim's and Harper's flags. To Vim, "!" marks a word as wrong.
      entries =
          Cspell.entries(
              entries.stream()
                  .filter(entry -> !entry.matches("/.*|.*/.*!.*"))
                  .map(entry -> entry.split("/", 2)[0]));
    }
    Map<Boolean, List<String>> plain =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.split("\\s++", -1)))
            .collect(
                Collectors.partitioningBy(
                    word -> PLAIN.matcher(word).matches() && WordFile.canHold(word)));
    return new Content(requireNonNull(plain.get(true)), requireNonNull(plain.get(false)), exclude);
  }

  /** The files that a list names must be in its project. */
  private static ForeignFiles projectFiles(Path folder, Consumer<String> notices) {
    Path project = SettingsPaths.boundary(folder);
    return new ForeignFiles(
        file ->
            Files.exists(file) ? Optional.of(SettingsFiles.bytes(file, project)) : Optional.empty(),
        new Formats(SourceCode.Options.DEFAULT),
        notices,
        notices);
  }

  /** Vale's entries are regular expressions. Those with few matches are spelled out. */
  private static Stream<String> expand(String entry) {
    String bare = entry.replace("(?i)", "").replace("\\b", "").replace("\\.", ".");
    List<String> words =
        new ArrayList<>(List.of(entry.contains("(?i)") ? Casing.lower(bare) : bare));
    for (int index = 0; index < words.size() && words.size() <= MAX_EXPANSIONS; ) {
      String word = words.get(index);
      Matcher choice = CHOICE.matcher(word);
      if (!choice.find()) {
        index++;
        continue;
      }
      String letters = choice.group(1) != null ? choice.group(1) : choice.group(5);
      List<String> options =
          new ArrayList<>(
              letters != null
                  ? letters.chars().mapToObj(Character::toString).toList()
                  : List.of(choice.group(3).split("\\|", -1)));
      if (choice.group().endsWith("?")) {
        options.add(0, "");
      }
      words.remove(index);
      words.addAll(
          index,
          options.stream()
              .map(
                  option ->
                      word.substring(0, choice.start()) + option + word.substring(choice.end()))
              .toList());
    }
    return words.size() > MAX_EXPANSIONS ? Stream.of(entry) : words.stream();
  }

  /** The lists in a project, in their usual places. */
  public static List<Path> ofProject(Path root, Consumer<String> notices) throws IOException {
    Stream<Path> named =
        Stream.concat(
            ForeignSettings.in(
                    root, FolderSettings.filesIn(root), List.of(), projectFiles(root, notices))
                .stream()
                .map(ForeignSettings::file)
                .distinct(),
            Stream.of(".harper-dictionary.txt", ".vscode/settings.json").map(root::resolve));
    try (Stream<Path> files = Files.walk(root, MAX_DEPTH)) {
      Stream<Path> found =
          files.filter(
              file ->
                  root.relativize(file)
                      .toString()
                      .replace('\\', '/')
                      .matches(
                          "(?!.*node_modules/).*(?:(?:Vocab|vocabularies)/[^/]+/accept\\.txt|\\.utf-8\\.add|\\.aspell[^/]*\\.pws)"));
      return Stream.concat(named, found.sorted())
          .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .toList();
    }
  }

  /** A user's own lists, in their usual places. */
  public static List<Path> ofUser(Path home, Path configuration) {
    Stream<Path> folders =
        Stream.of(
            home,
            home.resolve(".vim/spell"),
            home.resolve(".config/nvim/spell"),
            configuration.resolve("nvim/spell"),
            home.resolve(".local/share/nvim/site/spell"));
    Stream<Path> found =
        folders
            .flatMap(
                folder ->
                    Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).sorted())
            .filter(file -> file.getName().matches("\\.aspell\\..*\\.pws|.*\\..*\\.add"))
            .map(File::toPath);
    Stream<Path> named =
        Stream.of("harper-ls/dictionary.txt", "configstore/cspell.json")
            .map(configuration::resolve);
    return Stream.concat(named, found).distinct().filter(Files::isRegularFile).toList();
  }
}
