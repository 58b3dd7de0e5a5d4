package dev.oiko.fst.vfst;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.FstFormatException.Problem;
import dev.oiko.fst.fuzzy.Lexicon;
import dev.oiko.fst.internal.MappedFiles;
import dev.oiko.fst.internal.format.ArcTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * A VFST file, weighted or not, in either byte order. It is read in place: only the symbols are
 * parsed on opening. Use it through a {@link Lookup} or a {@link SuggestionSearch}.
 *
 * <p>A damaged file can give a wrong answer or an {@link FstFormatException}, and nothing else.
 */
public final class Transducer implements Lexicon {
  /** Whether the arcs have weights. */
  public enum Kind {
    UNWEIGHTED,
    WEIGHTED
  }

  private final ArcTable table;

  private Transducer(ArcTable table) {
    this.table = table;
  }

  /** Maps a file into memory. */
  public static Transducer open(Path file) throws IOException {
    return of(MappedFiles.map(file), file.toString());
  }

  /** Reads the remaining bytes of {@code content} in place; {@code source} names it in errors. */
  public static Transducer of(ByteBuffer content, String source) {
    return new Transducer(ArcTable.of(content, source));
  }

  public Kind kind() {
    return table.isWeighted() ? Kind.WEIGHTED : Kind.UNWEIGHTED;
  }

  /** Returns this transducer if it is of the {@code expected} kind, and throws if it is not. */
  public Transducer require(Kind expected) {
    if (kind() != expected) {
      throw new FstFormatException(
          table.source(), Problem.WRONG_KIND, describe(expected), describe(kind()));
    }
    return this;
  }

  private static String describe(Kind kind) {
    return kind == Kind.WEIGHTED ? "a weighted transducer" : "an unweighted transducer";
  }

  /** Reads every arc now, so that no later lookup can meet damage. Returns this transducer. */
  public Transducer verify() {
    table.verify();
    return this;
  }

  /**
   * Walks the inputs that the transducer accepts. Where there is no end to them, as with compounds,
   * the walk throws a {@link LookupLimitException} at the depth at which a lookup would.
   */
  @Override
  public Walk walk() {
    return new InputWalk(table);
  }

  ArcTable table() {
    return table;
  }
}
