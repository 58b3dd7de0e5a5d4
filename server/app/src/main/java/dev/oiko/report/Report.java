package dev.oiko.report;

import java.util.List;

/** One of the output formats of {@code check}. Files are rendered on several threads at once. */
public interface Report {
  /** The formats, by their names on the command line. */
  enum Kind {
    TEXT,
    SHORT,
    JSON,
    GITHUB,
    SARIF,
    GITLAB;

    public Report create(boolean colour, String version) {
      return switch (this) {
        case TEXT -> new TextReport(colour);
        case SHORT -> new ShortReport();
        case JSON -> new JsonReport();
        case GITHUB -> new GithubReport();
        case SARIF -> new SarifReport(version);
        case GITLAB -> new GitlabReport();
      };
    }
  }

  default String opening() {
    return "";
  }

  /** The part of the report for the findings of one file, of which there are some. */
  String render(List<PlacedFinding> findings);

  /** What goes between two parts. */
  default String separator() {
    return "";
  }

  default String closing(Summary summary) {
    return "";
  }
}
