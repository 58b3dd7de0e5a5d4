package dev.oiko.model;

import java.io.IOException;

/** A failure of a download that another try would not mend. */
final class Refusal extends IOException {
  Refusal(String message) {
    super(message);
  }
}
