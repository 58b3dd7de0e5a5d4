package dev.oiko.git.repository;

import java.io.IOException;

/** What is said when a revision cannot be compared with, by either kind of repository. */
final class Revisions {
  static final String HEAD = "HEAD";

  private Revisions() {}

  static IOException unknown(String revision) {
    return new IOException(
        "Git knows no revision '" + revision + "'; in CI or a shallow clone, fetch it first");
  }

  static IOException unrelated(String revision) {
    return new IOException(
        "HEAD and '"
            + revision
            + "' share no commit; if the clone is shallow, fetch more of its history");
  }
}
