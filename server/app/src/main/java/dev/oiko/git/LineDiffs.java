package dev.oiko.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.util.QuotedString;

/** Compares two versions of a file, line by line. */
public final class LineDiffs {
  private LineDiffs() {}

  /** The lines of the later text that are new, counted from 0. Line ends do not matter. */
  public static BitSet newLines(String earlier, String later) {
    BitSet lines = new BitSet();
    compare(lines(earlier), lines(later))
        .forEach(edit -> lines.set(edit.getBeginB(), edit.getEndB()));
    return lines;
  }

  private static RawText lines(String text) {
    return new RawText(text.lines().collect(Collectors.joining("\n", "", "\n")).getBytes(UTF_8));
  }

  private static EditList compare(RawText earlier, RawText later) {
    return new HistogramDiff().diff(RawTextComparator.DEFAULT, earlier, later);
  }

  /** A unified diff for {@code git apply}, in the file's own encoding. */
  public static byte[] patch(String path, byte[] earlier, byte[] later) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ("--- " + label("a/" + path) + "\n+++ " + label("b/" + path) + "\n").getBytes(UTF_8));
    try (DiffFormatter formatter = new DiffFormatter(out)) {
      RawText before = new RawText(earlier);
      RawText after = new RawText(later);
      formatter.format(compare(before, after), before, after);
    }
    return out.toByteArray();
  }

  /** A tab ends a name that has spaces. */
  private static String label(String path) {
    return QuotedString.GIT_PATH.quote(path) + (path.contains(" ") ? "\t" : "");
  }
}
