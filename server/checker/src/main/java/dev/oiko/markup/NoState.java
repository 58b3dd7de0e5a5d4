package dev.oiko.markup;

/** The state of a format whose chunks need to know nothing of what is before them. */
public enum NoState {
  NONE
}
