package dev.oiko.report;

import java.util.List;

/** A line for each finding, as compilers write them. */
final class ShortReport implements Report {
  @Override
  public String render(List<PlacedFinding> findings) {
    StringBuilder report = new StringBuilder();
    for (PlacedFinding placed : findings) {
      report.append(
          Printable.path(placed.path())
              + ":"
              + placed.line()
              + ":"
              + placed.column()
              + ": "
              + placed.finding().severity().label()
              + ": "
              + Printable.of(placed.messageWithFix())
              + " ["
              + placed.finding().rule()
              + "]\n");
    }
    return report.toString();
  }
}
