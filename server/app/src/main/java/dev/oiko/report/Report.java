package dev.oiko.report;

import java.io.IOException;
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

    /** Whether a CI service reads it, and so wants paths from the root of the checkout. */
    public boolean isForService() {
      return this == GITHUB || this == SARIF || this == GITLAB;
    }

    public Report create(boolean colour, String version) {
      return switch (this) {
        case TEXT -> new TextReport(colour, 0);
        case SHORT -> new ShortReport();
        case JSON -> new JsonReport();
        case GITHUB -> new GithubReport();
        case SARIF -> new SarifReport(version);
        case GITLAB -> new GitlabReport();
      };
    }
  }

  /** The text report, with the lines around each finding too. */
  static Report inContext(boolean colour) {
    return new TextReport(colour, 2);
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

  /** Writes what the format has besides standard output. */
  default void writeExtras(Summary summary) throws IOException {}
}
