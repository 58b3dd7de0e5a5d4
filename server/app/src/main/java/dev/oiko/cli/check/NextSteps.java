package dev.oiko.cli.check;

import dev.oiko.report.Summary;
import java.util.ArrayList;
import java.util.List;

/**
 * What a person may want to do after a check.
 *
 * @param fixable how many of the findings have a sure fix
 * @param atUsualSeverity whether neither a flag nor a setting chose the least severity
 * @param hidesOld whether the run already left out old findings
 */
record NextSteps(Summary summary, int fixable, boolean atUsualSeverity, boolean hidesOld) {
  /** From this many findings on, few would mend them all before they start. */
  private static final int MANY = 20;

  /** At most two lines. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (summary.findings() > 0) {
      lines.add(
          fixable == 0
              ? "Add --interactive to go through them."
              : "Add --fix to mend "
                  + fixable
                  + (fixable < summary.findings()
                      ? ", or --interactive to go through them all."
                      : "."));
    }
    if (summary.findings() - fixable >= MANY && !hidesOld) {
      lines.add("To hear only of new findings, record these in a baseline: oiko init --baseline");
    } else if (atUsualSeverity && summary.checked() > 0) {
      lines.add("Add --min-severity info to look for more grammar mistakes.");
    }
    return lines;
  }
}
