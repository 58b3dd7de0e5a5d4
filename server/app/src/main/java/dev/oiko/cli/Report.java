package dev.oiko.cli;

import java.util.List;

/** One of the output formats of {@code check}. Files are rendered on several threads at once. */
interface Report {
  /** The part of the report for the findings of one file. */
  String render(List<PlacedFinding> findings);

  /** What follows the last file. */
  String summary(int findings, int files);
}
