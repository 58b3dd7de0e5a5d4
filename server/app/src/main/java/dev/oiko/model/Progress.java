package dev.oiko.model;

/** Hears how an installation goes. */
public interface Progress {
  /** A step, such as "downloading", and the share of it that is done. */
  void at(String step, double share);

  void note(String message);
}
