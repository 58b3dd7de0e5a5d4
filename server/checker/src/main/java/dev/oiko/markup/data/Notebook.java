package dev.oiko.markup.data;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Embedding;
import dev.oiko.markup.Format;
import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.markup.scan.Backslashes;
import dev.oiko.text.Casing;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Jupyter notebook as it is saved: Markdown cells, and code cells in the kernel's language. It is
 * one chunk, since that language is named at its end. Editors send the cells of an open notebook as
 * documents of their own.
 */
public final class Notebook implements Format<NoState> {
  /** A first line that puts a cell in another language, such as {@code %%bash}. */
  private static final Pattern CELL_MAGIC = Pattern.compile("%%(\\w++)");

  /** After these magics, the cell is still in the kernel's language. */
  private static final List<String> TRANSPARENT_MAGICS =
      List.of("time", "timeit", "capture", "prun", "debug", "cython", "px");

  private static final Map<String, String> KERNELS =
      Map.of("ir", "r", "c#", "csharp", "f#", "fsharp", "pyspark", "python");

  /** Keys that are nested deeper than this are in outputs or metadata. */
  private static final int MAX_DEPTH = 8;

  private static final class Cell {
    final EmbeddedText text;
    String type = "";
    String language = "";

    Cell(String source) {
      text = new EmbeddedText(source, Backslashes.IN_QUOTES);
    }
  }

  private final FormatLookup formats;

  public Notebook(FormatLookup formats) {
    this.formats = formats;
  }

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  public NoState cut(Lines lines, NoState state) {
    lines.skipWhile(line -> true);
    return state;
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    List<Cell> cells = new ArrayList<>();
    String kernel = findCells(out.source(), cells);
    for (Cell cell : cells) {
      formats
          .named(languageOf(cell, kernel))
          .ifPresent(format -> Embedding.read(format, cell.text, out));
    }
  }

  private static String languageOf(Cell cell, String kernel) {
    if (!cell.type.equals("code")) {
      return cell.type.equals("markdown") || cell.type.equals("heading") ? "markdown" : "";
    }
    Matcher magic = CELL_MAGIC.matcher(cell.text.text());
    if (magic.lookingAt() && !TRANSPARENT_MAGICS.contains(magic.group(1))) {
      return magic.group(1);
    }
    return cell.language.isEmpty() ? KERNELS.getOrDefault(kernel, kernel) : cell.language;
  }

  /** Adds the cells to the list, and returns the kernel's language. */
  private static String findCells(String source, List<Cell> cells) {
    JsonTokens tokens = new JsonTokens(source);
    String[] paths = new String[MAX_DEPTH + 1];
    String path = "";
    String kernel = "python";
    Cell cell = new Cell(source);
    int depth = 0;
    for (JsonTokens.Kind kind; (kind = tokens.next()) != JsonTokens.Kind.END; ) {
      if (kind == JsonTokens.Kind.OPEN && ++depth <= MAX_DEPTH) {
        // The third version of the format has its cells in worksheets.
        path = path.equals("/worksheets") ? "" : path;
        paths[depth] = path;
        if (path.equals("/cells")) {
          cell = new Cell(source);
          cells.add(cell);
        }
      } else if (kind == JsonTokens.Kind.CLOSE && depth > 0 && --depth <= MAX_DEPTH) {
        path = depth == 0 ? "" : paths[depth];
      } else if (kind == JsonTokens.Kind.KEY && depth > 0 && depth <= MAX_DEPTH) {
        path = paths[depth] + "/" + tokens.raw();
      } else if (kind == JsonTokens.Kind.STRING && depth <= MAX_DEPTH) {
        switch (path) {
          case "/cells/cell_type" -> cell.type = tokens.raw();
          case "/cells/source", "/cells/input" ->
              Backslashes.decode(source, tokens.start(), tokens.end(), cell.text);
          case "/cells/language", "/cells/metadata/vscode/languageId" ->
              cell.language = tokens.raw();
          case "/metadata/kernelspec/language", "/metadata/language_info/name" ->
              kernel = Casing.lower(tokens.raw());
          default -> {}
        }
      }
    }
    return kernel;
  }

  @Override
  public CommentStyle commentStyle() {
    return CommentStyle.NONE;
  }
}
