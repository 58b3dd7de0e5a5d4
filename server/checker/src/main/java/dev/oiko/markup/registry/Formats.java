package dev.oiko.markup.registry;

import dev.oiko.file.FileContext;
import dev.oiko.file.FileRole;
import dev.oiko.markup.Format;
import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.Unfixable;
import dev.oiko.markup.data.DataValues;
import dev.oiko.markup.data.JavaProperties;
import dev.oiko.markup.data.Json;
import dev.oiko.markup.data.LocaleTags;
import dev.oiko.markup.data.Notebook;
import dev.oiko.markup.data.Toml;
import dev.oiko.markup.data.Yaml;
import dev.oiko.markup.html.Dialect;
import dev.oiko.markup.html.Html;
import dev.oiko.markup.latex.BibTex;
import dev.oiko.markup.latex.Latex;
import dev.oiko.markup.lightweight.AsciiDoc;
import dev.oiko.markup.lightweight.Org;
import dev.oiko.markup.lightweight.ReStructuredText;
import dev.oiko.markup.lightweight.Typst;
import dev.oiko.markup.manuals.ManPage;
import dev.oiko.markup.manuals.VimHelp;
import dev.oiko.markup.markdown.Markdown;
import dev.oiko.markup.plain.CommitMessage;
import dev.oiko.markup.plain.Patch;
import dev.oiko.markup.plain.PlainText;
import dev.oiko.markup.plain.Subtitles;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.markup.source.SourceLanguage;
import dev.oiko.markup.translations.AppleStrings;
import dev.oiko.markup.translations.Gettext;
import dev.oiko.markup.translations.XmlResources;
import dev.oiko.text.Casing;
import dev.oiko.text.Doubt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats, and which of them a document is in. Each is made when it is first used. */
public final class Formats implements FormatLookup {
  /**
   * A format's ids, of which the first is its name, and how its files are known.
   *
   * @param files extensions, which start with a dot, and whole names; in lower case
   * @param interpreters empty for all but source code
   */
  private record Entry(
      List<String> ids,
      List<String> files,
      List<String> interpreters,
      Function<Variant, Format<?>> maker) {
    String name() {
      return ids.get(0);
    }
  }

  /**
   * What a file's path changes in its format.
   *
   * @param language that of its translations, or empty
   */
  private record Variant(boolean isTest, boolean isFixture, String language) {
    static final Variant PLAIN = new Variant(false, false, "");

    String key() {
      return (isFixture ? " fixture " : isTest ? " test " : " ") + language;
    }
  }

  private static final Pattern SHEBANG =
      Pattern.compile("#!\\s*+\\S*/(?:env\\s++(?:-\\S++\\s++)*+)?([A-Za-z-]++)");

  /** Editors give these ids to whatever they do not know, so a file's name counts for more. */
  private static final List<String> PLAIN_IDS = List.of("text", "plaintext");

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byFile = new HashMap<>();
  private final Map<String, Format<?>> made = new ConcurrentHashMap<>();

  private final SourceCode.Options options;

  public Formats(SourceCode.Options options) {
    this.options = options;
    add(
        "text plaintext",
        ".txt .text readme news changelog contributing install todo",
        PlainText::new);
    add(
        "markdown md gfm quarto rmd myst pandoc",
        ".md .markdown .mdown .mkd .qmd .rmd .myst",
        () -> Markdown.markdown(this));
    add("mdx", ".mdx", () -> Markdown.mdx(this));
    add("html xhtml vue", ".html .htm .xhtml .vue", () -> new Html(Dialect.HTML, this));
    add("svelte", ".svelte", () -> new Html(Dialect.SVELTE, this));
    add("astro", ".astro", () -> new Html(Dialect.ASTRO, this));
    add("xml docbook svg", ".xml .dbk .dita .svg .sgml", () -> new Html(Dialect.XML, this));
    add("bibtex bib", ".bib", BibTex::new);
    add("latex tex plaintex", ".tex .ltx", Latex::new);
    add("rst restructuredtext", ".rst .rest .rst.txt", ReStructuredText::new);
    add("asciidoc adoc", ".adoc .asciidoc", AsciiDoc::new);
    add("org", ".org", Org::new);
    add("typst", ".typ", Typst::new);
    add(
        "git-commit gitcommit",
        "commit_editmsg merge_msg tag_editmsg squash_msg",
        CommitMessage::new);
    add("patch diff", ".patch .diff", Patch::new);
    add("subtitles srt vtt", ".srt .vtt .sbv .ass .ssa", Subtitles::new);
    add("man nroff groff roff troff", ".man .mdoc", ManPage::new);
    add("vimhelp help vimdoc", "", VimHelp::new);
    add("notebook jupyter ipynb", ".ipynb", () -> new Notebook(this));
    addData("yaml dockercompose github-actions-workflow", ".yaml .yml .cff", Yaml::new);
    addData("toml", ".toml", Toml::new);
    addData("json", ".json .arb .webmanifest", values -> new Json(values, false));
    addData("jsonc json5", ".jsonc .json5", values -> new Json(values, true));
    addData("properties java-properties jproperties", ".properties", JavaProperties::new);
    add(entry("gettext po pot", ".po .pot", variant -> new Gettext(variant.language)));
    add("android", "strings.xml plurals.xml", XmlResources::android);
    add("resx", ".resx .resw", XmlResources::resx);
    add("strings", ".strings", AppleStrings::new);
    for (SourceLanguage language : SourceLanguage.all()) {
      add(
          new Entry(
              language.ids(),
              language.files(),
              language.interpreters(),
              variant ->
                  new SourceCode(
                      language, variant.isFixture ? options.withoutSkimming() : options)));
    }
  }

  private void add(String ids, String files, Supplier<Format<?>> maker) {
    add(entry(ids, files, variant -> maker.get()));
  }

  private void addData(String ids, String files, Function<DataValues, Format<?>> maker) {
    add(entry(ids, files, variant -> maker.apply(dataValues(variant.isTest))));
  }

  private DataValues dataValues(boolean isTest) {
    DataValues.Choice unasked = isTest ? DataValues.Choice.NONE : DataValues.Choice.PROSE;
    return new DataValues(
        options.strings() == SourceCode.Reading.FULL ? DataValues.Choice.ALL : unasked,
        options.identifiers() == SourceCode.Reading.FULL);
  }

  private static Entry entry(String ids, String files, Function<Variant, Format<?>> maker) {
    return new Entry(List.of(ids.split(" ", -1)), List.of(files.split(" ", -1)), List.of(), maker);
  }

  private void add(Entry entry) {
    entries.add(entry);
    entry.files.stream().filter(file -> !file.isEmpty()).forEach(file -> byFile.put(file, entry));
  }

  /** The name of each format. */
  public List<String> names() {
    return entries.stream().map(Entry::name).toList();
  }

  /** The name of the format that a file has by its name or its shebang. */
  public Optional<String> nameFor(String path, String text) {
    return entryFor("", path, text).map(Entry::name);
  }

  public Format<?> plainText() {
    return format(entries.get(0), Variant.PLAIN);
  }

  @Override
  public Optional<Format<?>> named(String id) {
    return byId(id).or(() -> byName("." + id)).map(entry -> format(entry, Variant.PLAIN));
  }

  /** Whether a file's name alone gives its format. */
  public boolean knowsName(String fileName) {
    return byName(fileName).isPresent();
  }

  /** Whether the start of a file may give its format, though its name does not. */
  public static boolean mayKnowContent(String fileName) {
    return fileName.indexOf('.') < 0 || hasManSection(fileName);
  }

  /** The format that {@link #forFile} starts from, if one is known. */
  public Optional<Format<?>> find(String languageId, String path, String text) {
    return entryFor(languageId, path, text).map(entry -> format(entry, Variant.PLAIN));
  }

  /** How to read a file. One of no known format is plain text. */
  public Format<?> forFile(String languageId, FileContext file, String text) {
    Entry entry = entryFor(languageId, file.path(), text).orElse(null);
    if (entry == null) {
      return new Unfixable<>(plainText(), Doubt.UNKNOWN_FORMAT);
    }
    String language = entry.name().equals("gettext") ? LocaleTags.ofCatalogue(file.path()) : "";
    Format<?> format =
        format(entry, new Variant(file.is(FileRole.TEST), file.is(FileRole.FIXTURE), language));
    Doubt doubt = doubtOf(entry, file, text);
    return doubt == null ? format : new Unfixable<>(format, doubt);
  }

  /** Why all of a file's text is for programs, if it is. */
  private static @Nullable Doubt doubtOf(Entry entry, FileContext file, String text) {
    boolean hasOnlyComments = !entry.interpreters.isEmpty() && !file.path().endsWith("sx");
    if (file.is(FileRole.FIXTURE)) {
      return Doubt.FIXTURE;
    } else if (file.is(FileRole.TEST) && !hasOnlyComments) {
      return Doubt.READ_BY_TESTS;
    } else if (entry.ids.equals(PLAIN_IDS) && PlainText.isList(text)) {
      return Doubt.WORD_LIST;
    }
    return GeneratedHeader.isIn(text) ? Doubt.GENERATED : null;
  }

  /**
   * By the editor's language id, the file's name or its shebang, in that order. The name of a
   * markup file wins over the id, since Emacs sends one id for all of a server's files.
   */
  private Optional<Entry> entryFor(String languageId, String path, String text) {
    Optional<Entry> named = byContent(path, text).or(() -> byName(path));
    Optional<Entry> told = byId(languageId).filter(entry -> !PLAIN_IDS.contains(languageId));
    return named
        .filter(entry -> !entry.ids.equals(PLAIN_IDS) && entry.interpreters.isEmpty())
        .or(() -> told)
        .or(() -> named)
        .or(() -> byShebang(text));
  }

  /** For the names that several formats share. */
  private Optional<Entry> byContent(String path, String text) {
    String name = Casing.lower(path.substring(path.lastIndexOf('/') + 1));
    if (name.endsWith(".txt") && VimHelp.isOne(text)) {
      return byId("vimhelp");
    } else if (name.endsWith(".xml") && XmlResources.isAndroid(text)) {
      return byId("android");
    }
    return hasManSection(name) && ManPage.isOne(text) ? byId("man") : Optional.empty();
  }

  /** As in {@code ls.1}, {@code Carp.3pm} or {@code tool.8.in}. */
  private static boolean hasManSection(String fileName) {
    String name =
        fileName.endsWith(".in") ? fileName.substring(0, fileName.length() - 3) : fileName;
    int dot = name.lastIndexOf('.');
    return dot > 0 && dot + 1 < name.length() && Character.isDigit(name.charAt(dot + 1));
  }

  private Optional<Entry> byId(String id) {
    return entries.stream().filter(entry -> entry.ids.contains(Casing.lower(id))).findFirst();
  }

  /** By the whole name, and then by ever shorter extensions. */
  private Optional<Entry> byName(String path) {
    String name = Casing.lower(path.substring(path.lastIndexOf('/') + 1));
    for (int start = 0; start >= 0; start = name.indexOf('.', start + 1)) {
      Entry entry = byFile.get(name.substring(start));
      if (entry != null) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  private Optional<Entry> byShebang(String text) {
    Matcher shebang = SHEBANG.matcher(text).region(0, Math.min(text.length(), 200));
    return shebang.lookingAt()
        ? entries.stream()
            .filter(entry -> entry.interpreters.contains(Casing.lower(shebang.group(1))))
            .findFirst()
        : Optional.empty();
  }

  private Format<?> format(Entry entry, Variant variant) {
    return made.computeIfAbsent(entry.name() + variant.key(), key -> entry.maker.apply(variant));
  }
}
