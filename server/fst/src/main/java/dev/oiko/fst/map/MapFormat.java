package dev.oiko.fst.map;

/** The file formats of an {@link FstMap}. A reader tells them apart by their first four bytes. */
public enum MapFormat {
  /** Our own, versioned format, which picks an encoding for each node. The default. */
  COMPACT,
  /** LeanLucene's {@code FST1}, in which every node is a list of arcs. */
  FST1
}
