package dev.oiko.training.mine;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.io.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cuts a file into paragraphs, by the look of its lines. The checker's own formats are not used: a
 * paragraph must keep its inline markup, and the mined data must not change when they do.
 */
enum Syntax {
  DOCUMENT("md markdown mdx mediawiki qmd Rmd rst txt adoc asciidoc asc", List.of()),
  SLASH_COMMENTS(
      "c cc cpp cs go h hpp java js jsx kt php rs scala swift ts tsx",
      List.of("///", "//!", "//", "/**", "/*", "*")),
  HASH_COMMENTS("cr ex exs jl py pyx rb sh", List.of("#"));

  private static final String DOCSTRING_QUOTES = "\"\"\"";
  private static final Pattern ITEM_OR_TAG = Pattern.compile("(?:[-*+]|\\d+\\.|#+|@\\w+) ");

  private final ImmutableSet<String> extensions;
  private final ImmutableList<String> commentMarks;

  Syntax(String extensions, List<String> commentMarks) {
    this.extensions = ImmutableSet.copyOf(extensions.split(" "));
    this.commentMarks = ImmutableList.copyOf(commentMarks);
  }

  static Optional<Syntax> of(String path) {
    String extension = Files.getFileExtension(path);
    return Stream.of(values()).filter(syntax -> syntax.extensions.contains(extension)).findFirst();
  }

  /** The paragraphs outside fenced code, without comment marks and indentation. */
  List<String> paragraphs(String file) {
    List<String> paragraphs = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    boolean fenced = false;
    for (String line : proseLines(file)) {
      boolean isFence = line.startsWith("```");
      fenced ^= isFence;
      boolean isText = !fenced && !isFence && line.chars().anyMatch(Character::isLetterOrDigit);
      if (!lines.isEmpty() && (!isText || ITEM_OR_TAG.matcher(line).lookingAt())) {
        paragraphs.add(String.join("\n", lines));
        lines.clear();
      }
      if (isText) {
        lines.add(line);
      }
    }
    if (!lines.isEmpty()) {
      paragraphs.add(String.join("\n", lines));
    }
    return paragraphs;
  }

  /** A line of code becomes an empty one. */
  private List<String> proseLines(String file) {
    List<String> prose = new ArrayList<>();
    boolean inDocstring = false;
    for (String line : file.lines().map(String::strip).toList()) {
      int quotes = this == HASH_COMMENTS ? line.indexOf(DOCSTRING_QUOTES) : -1;
      if (quotes < 0) {
        prose.add(this == DOCUMENT || inDocstring ? line : comment(line));
      } else if (inDocstring) {
        prose.add(line.substring(0, quotes).strip());
        inDocstring = false;
      } else {
        String rest = line.substring(quotes + DOCSTRING_QUOTES.length());
        int closing = rest.indexOf(DOCSTRING_QUOTES);
        inDocstring = closing < 0;
        prose.add((inDocstring ? rest : rest.substring(0, closing)).strip());
      }
    }
    return prose;
  }

  private String comment(String line) {
    for (String mark : commentMarks) {
      if (line.startsWith(mark + " ")) {
        return line.substring(mark.length()).replace("*/", "").strip();
      }
    }
    return "";
  }
}
