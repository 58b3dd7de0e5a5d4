package dev.oiko.report;

/**
 * What a run came to.
 *
 * @param skipped files that were seen, but are excluded, ignored or not prose in a known format
 * @param failed files and paths that could not be checked
 * @param hidden findings that the baseline holds
 */
public record Summary(int findings, int checked, int skipped, int failed, int fixed, int hidden) {
  public static final Summary NOTHING = new Summary(0, 0, 0, 0, 0, 0);

  public Summary plus(Summary other) {
    return new Summary(
        findings + other.findings,
        checked + other.checked,
        skipped + other.skipped,
        failed + other.failed,
        fixed + other.fixed,
        hidden + other.hidden);
  }

  /** One line, for people. */
  public String describe() {
    String found =
        checked == 0
            ? "No file was checked"
            : (findings == 0 ? "No findings" : count(findings, "finding"))
                + " in "
                + count(checked, "file");
    return found
        + (fixed > 0 ? "; " + fixed + " fixed" : "")
        + (hidden > 0 ? "; " + hidden + " in the baseline" : "")
        + (skipped > 0 ? "; " + count(skipped, "file") + " skipped" : "")
        + (failed > 0 ? "; " + count(failed, "error") : "")
        + ".";
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
