package dev.oiko.markup.html;

/** The languages that are made of tags. */
public enum Dialect {
  /** With the tags of any template engine, and so Vue too. */
  HTML,
  XML,
  /** Braces hold an expression, or open or close a block. */
  SVELTE,
  /** Braces hold an expression, which may have JSX in it. */
  ASTRO;

  boolean hasExpressions() {
    return this == SVELTE || this == ASTRO;
  }
}
