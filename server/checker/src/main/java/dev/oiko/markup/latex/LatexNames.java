package dev.oiko.markup.latex;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What LaTeX's commands and environments mean for prose. */
final class LatexNames {
  /** Each accent command's combining character. */
  static final Map<String, Character> ACCENTS =
      accents(
          "`\u0300 '\u0301 ^\u0302 ~\u0303 =\u0304 u\u0306 .\u0307 \"\u0308 r\u030A H\u030B v\u030C d\u0323 c\u0327 k\u0328");

  /** Commands that stand for a letter or a sign. */
  static final Map<String, String> LETTERS =
      letters(
          "ss=ß ae=æ AE=Æ oe=œ OE=Œ o=ø O=Ø aa=å AA=Å l=ł L=Ł i=i j=j ldots=… dots=… textquoteright=’ textemdash=— textendash=–");

  /** Their last argument goes on in the sentence. */
  static final Set<String> INLINE =
      names(
          "emph textbf textit textsl textsc textrm textup textmd textnormal underline uline mbox hbox text enquote alert hl href hyperref hyperlink textcolor colorbox foreignlanguage");

  /** Of those, the ones whose first argument is an address, a colour or a name. */
  static final Set<String> NAME_FIRST = names("href hyperlink textcolor colorbox");

  /** Their arguments are prose apart from the sentence. */
  static final Set<String> ASIDES =
      names(
          "title subtitle part chapter section subsection subsubsection paragraph subparagraph caption footnote footnotetext thanks marginpar frametitle framesubtitle todo item");

  /** They write nothing, and take no argument. */
  static final Set<String> SILENT =
      names(
          "bf it em rm sl sc sf bfseries itshape scshape normalfont small large Large LARGE huge footnotesize noindent centering protect relax xspace");

  /** They end a paragraph. */
  static final Set<String> BREAKS =
      names(
          "par item newpage clearpage hline part chapter section subsection subsubsection paragraph");

  /** None of their arguments is prose, even with spaces in it. */
  static final Pattern NOT_PROSE =
      Pattern.compile(
          "(?i:.*cite.*|.*ref|label|(?:re)?new.*|provide.*|declare.*|set.*|.*setup|.*set|use.*|require.*|include.*|.*input.*|bib.*|add(?:to|bib).*"
              + "|documentclass|texttt|code|path|url|index|author|institute|address|email|[hv]space|color|definecolor|gls.*|si|num|qty|ensuremath"
              + "|.*style|graphicspath|geometry|hyphenation|cmd|cs|file|pkg|foreignlanguage|tikz.*|pgf.*|lst.*|py[cbsv]?|sage|directlua|luaexec|chemfig|ce|xymatrix|Qcircuit)");

  /** They take text between two of any character, as {@code \verb|x|} does. */
  static final Set<String> VERBATIM =
      names("verb Verb lstinline piton tcboxverb mintinline mint url path");

  static final Set<String> DEFINITIONS = names("def gdef edef xdef let");

  /** Environments of maths and code. */
  static final Pattern SKIPPED_ENVIRONMENT =
      Pattern.compile(
          "(?i:.*verbatim.*|.+listing|minted|alltt|.*code|.*console|(?:py|pylab|sympy|sage)(?:block|sub|silent|example|commandline)|python|lua|piton|comment|tikzcd|asy(?:def)?|dot2tex|gnuplot|mplibcode|plantuml|xy|algorithmic|filecontents|thebibliography"
              + "|equation|(?:fl|x)?align(?:at|ed)?|gather|multline|.*eqnarray|(?:display)?math|array|.?matrix|cases|split)\\*?");

  /** Environments of drawings, which have some text amid their code. */
  static final Pattern DRAWING =
      Pattern.compile(".*picture\\*?|\\w*axis|circuitikz|forest|pgfonlayer|ganttchart|quantikz");

  /** They make a new environment whose content is code. */
  static final Set<String> LISTING_DEFINITIONS =
      names(
          "lstnewenvironment newtcblisting DeclareTCBListing NewTCBListing DefineVerbatimEnvironment NewPitonEnvironment");

  /** Environments whose arguments are titles. */
  static final Set<String> TITLED =
      names(
          "frame block alertblock exampleblock theorem lemma definition proof example corollary remark");

  private LatexNames() {}

  private static Set<String> names(String names) {
    return Set.of(names.split(" ", -1));
  }

  private static Map<String, Character> accents(String pairs) {
    return names(pairs).stream()
        .collect(
            Collectors.toUnmodifiableMap(pair -> pair.substring(0, 1), pair -> pair.charAt(1)));
  }

  private static Map<String, String> letters(String pairs) {
    return names(pairs).stream()
        .map(pair -> pair.split("=", -1))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }
}
