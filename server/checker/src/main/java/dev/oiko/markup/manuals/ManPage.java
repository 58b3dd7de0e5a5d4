package dev.oiko.markup.manuals;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.text.Escaping;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A manual page in the macros of man or of mdoc. */
public final class ManPage implements Format<NoState> {
  private static final Pattern REQUEST = Pattern.compile("[.'][ \\t]*+([^\\s\\\\]*+)[ \\t]*+");
  private static final Pattern HEADER = Pattern.compile("(?m)^\\.[ \\t]*+(?:TH|Dd|Dt|SH|Sh|so)\\s");
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*+)\"?|\\S++");
  private static final int HEAD_LENGTH = 10_000;

  /** The requests that start code, maths or a definition, each with the one that ends it. */
  private static final Map<String, String> VERBATIM =
      Map.of(
          "nf", "fi", "EX", "EE", "Vb", "Ve", "SY", "YS", "EQ", "EN", "PS", "PE", "de", ".", "de1",
          ".", "ig", ".", "Bd", "Ed");

  private static final Set<String> HEADINGS = names("SH SS Sh Ss");

  /** A chunk may end before these. */
  private static final Set<String> PARAGRAPHS = names("SH SS PP LP P TP IP HP Sh Ss Pp It");

  /** Their arguments are set in bold or italics, which marks a name unless it is a phrase. */
  private static final Set<String> FONTS = names("B I SM SB Em Sy Dq Qq Sq Pq No");

  /** They stand for a name in the sentence. */
  private static final Set<String> NAMES =
      names(
          "BR BI IB IR RB RI MR UR MT OP Ar Fl Cm Nm Xr Pa Ev Va Vt Dv Er Fn Fa Ft Ic Li Ql Op Oo Oc Aq Bq Brq An Mt Lk"
              + " Sx Ux Bx Ox Nx Fx At St Tn Ad Cd In Lb Ms Pf Ns");

  /** They change nothing in the sentence. */
  private static final Set<String> SILENT = names("UE ME ft ad na nh hy ps IX Sm Bk Ek");

  private static final Escaping ESCAPING = text -> text.replace("\\", "\\e");

  private static Set<String> names(String names) {
    return Set.of(names.split(" ", -1));
  }

  /** Whether a text has a manual page's header, as a rotated log named {@code a.1} has not. */
  public static boolean isOne(String text) {
    return HEADER.matcher(text).region(0, Math.min(text.length(), HEAD_LENGTH)).find();
  }

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  public NoState cut(Lines lines, NoState state) {
    do {
      String line = lines.next();
      lines.skipWhile(next -> isInVerbatim(next, line));
    } while (lines.hasNext() && !PARAGRAPHS.contains(requestOf(lines.peek())));
    return state;
  }

  /** The name of the request on the line; empty if it has none. */
  private static String requestOf(String line) {
    Matcher request = line.startsWith(".") || line.startsWith("'") ? REQUEST.matcher(line) : null;
    return request != null && request.lookingAt() ? request.group(1) : "";
  }

  /** Whether a line is in the block that another opens. One left open ends at the next heading. */
  private static boolean isInVerbatim(String line, String opening) {
    String opener = requestOf(opening);
    String request = requestOf(line);
    if (HEADINGS.contains(opener) && opening.contains("SYNOPSIS")) {
      return !HEADINGS.contains(request);
    }
    boolean isFilled =
        opener.equals("Bd") && !opening.contains("-literal") && !opening.contains("-unfilled");
    String closer = VERBATIM.get(opener);
    return closer != null && !isFilled && !request.equals(closer) && !HEADINGS.contains(request);
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    out.escaped(ESCAPING, () -> readLines(Line.of(out.source()), out));
  }

  private static void readLines(List<Line> lines, ProseCollector out) {
    RoffText text = new RoffText(out);
    boolean isTerm = false;
    boolean inTableFormat = false;
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      String request = requestOf(line.text());
      if (line.text().matches("[.']\\s*+\\\\[\"#].*")) {
        out.comment(line.start(), line.end());
      } else if (isTerm || inTableFormat) {
        out.code(line.start(), line.end());
        isTerm = false;
        inTableFormat &= !line.text().stripTrailing().endsWith(".");
      } else if (line.isBlank()) {
        out.endBlock();
      } else if (request.isEmpty()) {
        text.readLine(line);
      } else {
        readRequest(
            request, line.after(line.text().indexOf(request, 1) + request.length()), text, out);
        isTerm = request.equals("TP") || request.equals("TQ");
        inTableFormat = request.equals("TS") || request.equals("T&");
        while (index + 1 < lines.size() && isInVerbatim(lines.get(index + 1).text(), line.text())) {
          index++;
          out.code(lines.get(index).start(), lines.get(index).end());
        }
      }
    }
  }

  private static void readRequest(String request, Line rest, RoffText text, ProseCollector out) {
    List<Line> arguments = new ArrayList<>();
    for (Matcher argument = ARGUMENT.matcher(rest.text()); argument.find(); ) {
      int group = argument.start(1) >= 0 ? 1 : 0;
      arguments.add(new Line(rest.start() + argument.start(group), argument.group(group)));
    }
    boolean isTitle = HEADINGS.contains(request) || request.equals("Nd");
    if (isTitle
        || (FONTS.contains(request) && rest.text().matches(".*[a-z]{2} [a-z]{2,}+ [a-z].*"))) {
      if (isTitle) {
        out.endBlock();
      }
      arguments.forEach(text::readLine);
      if (isTitle) {
        out.endBlock();
      }
    } else if (FONTS.contains(request) || NAMES.contains(request)) {
      out.opaque(rest.start() - request.length(), rest.end());
      // Punctuation after the name may end the sentence.
      if (rest.text().matches(".*[.,;:]\"?\\s*+")) {
        int mark = rest.start() + rest.text().replaceFirst("\"?\\s*+$", "").length() - 1;
        out.substitute(mark, mark + 1, out.source().substring(mark, mark + 1));
      }
      out.space(rest.end(), rest.end());
    } else if (!SILENT.contains(request)) {
      out.endBlock();
      out.code(rest.start(), rest.end());
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle(".\\\"", "", CommentStyle.Place.OWN_LINE);
  }
}
