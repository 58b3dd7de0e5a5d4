package dev.oiko.settings;

/**
 * Where a setting is written.
 *
 * @param line from 1; 0 if the source has no lines that a user could look up
 */
public record Origin(String source, int line) {
  Origin at(int otherLine) {
    return new Origin(source, line == 0 ? 0 : otherLine);
  }

  /** A message about what is written there. */
  String says(String message) {
    return source + (line == 0 ? "" : ":" + line) + ": " + message;
  }
}
