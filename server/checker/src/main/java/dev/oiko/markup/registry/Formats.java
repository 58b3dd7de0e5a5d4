package dev.oiko.markup.registry;

import dev.oiko.markup.Format;
import dev.oiko.markup.html.Html;
import dev.oiko.markup.latex.Latex;
import dev.oiko.markup.lightweight.AsciiDoc;
import dev.oiko.markup.lightweight.Org;
import dev.oiko.markup.lightweight.ReStructuredText;
import dev.oiko.markup.lightweight.Typst;
import dev.oiko.markup.markdown.Markdown;
import dev.oiko.markup.plain.CommitMessage;
import dev.oiko.markup.plain.PlainText;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.markup.source.SourceLanguage;
import dev.oiko.text.Casing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats, and which of them a document is in. Each is made when it is first used. */
public final class Formats {
  /**
   * A format's ids, of which the first is its name, and how its files are known.
   *
   * @param files extensions, which start with a dot, and whole names; in lower case
   */
  private record Entry(
      List<String> ids, List<String> files, List<String> interpreters, Supplier<Format<?>> maker) {}

  private static final Pattern SHEBANG =
      Pattern.compile("#!\\s*+\\S*/(?:env\\s++(?:-\\S++\\s++)*+)?([A-Za-z-]++)");

  /** Editors give these ids to whatever they do not know, so a file's name counts for more. */
  private static final List<String> PLAIN_IDS = List.of("text", "plaintext");

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byFile = new HashMap<>();
  private final Map<String, Format<?>> made = new ConcurrentHashMap<>();

  public Formats(SourceCode.Options options) {
    add(
        "text plaintext",
        ".txt .text readme news changelog contributing install todo",
        PlainText::new);
    add("markdown md gfm quarto rmd", ".md .markdown .mdown .mkd .qmd .rmd", Markdown::markdown);
    add("mdx", ".mdx", Markdown::mdx);
    add("html xhtml vue svelte", ".html .htm .xhtml .vue .svelte", Html::html);
    add("xml docbook svg", ".xml .dbk .dita .svg .sgml", Html::xml);
    add("latex tex plaintex", ".tex .ltx", Latex::new);
    add("rst restructuredtext", ".rst .rest .rst.txt", ReStructuredText::new);
    add("asciidoc adoc", ".adoc .asciidoc", AsciiDoc::new);
    add("org", ".org", Org::new);
    add("typst", ".typ", Typst::new);
    add(
        "git-commit gitcommit",
        "commit_editmsg merge_msg tag_editmsg squash_msg",
        CommitMessage::new);
    for (SourceLanguage language : SourceLanguage.all()) {
      add(
          new Entry(
              language.ids(),
              language.files(),
              language.interpreters(),
              () -> new SourceCode(language, options)));
    }
  }

  private void add(String ids, String files, Supplier<Format<?>> maker) {
    add(new Entry(List.of(ids.split(" ", -1)), List.of(files.split(" ", -1)), List.of(), maker));
  }

  private void add(Entry entry) {
    entries.add(entry);
    entry.files.forEach(file -> byFile.put(file, entry));
  }

  /** The name of each format. */
  public List<String> names() {
    return entries.stream().map(entry -> entry.ids.get(0)).toList();
  }

  public Format<?> plainText() {
    return format(entries.get(0));
  }

  /** The format with that name, editor's id or extension. */
  public Optional<Format<?>> named(String id) {
    return byId(id).or(() -> byName("." + id)).map(this::format);
  }

  /** Whether a file's name alone gives its format. */
  public boolean knowsName(String fileName) {
    return byName(fileName).isPresent();
  }

  /**
   * The format by the editor's language id, the file's name or its shebang, in that order. The name
   * of a markup file wins over the id, since Emacs sends one id for all of a server's files.
   */
  public Optional<Format<?>> find(String languageId, String fileName, String text) {
    Optional<Entry> named = byName(fileName);
    Optional<Entry> told = byId(languageId).filter(entry -> !PLAIN_IDS.contains(languageId));
    return named
        .filter(entry -> !entry.ids.equals(PLAIN_IDS) && entry.interpreters.isEmpty())
        .or(() -> told)
        .or(() -> named)
        .or(() -> byShebang(text))
        .map(this::format);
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

  private Format<?> format(Entry entry) {
    return made.computeIfAbsent(entry.ids.get(0), name -> entry.maker.get());
  }
}
