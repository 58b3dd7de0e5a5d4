package dev.oiko.fst.map;

/** How a node's arcs are laid out. The order is that of the codes in the file. */
public enum NodeEncoding {
  /** Arcs of varying width, which are scanned one by one. */
  LINEAR,
  /** Sorted labels for a binary search, then arcs of one width. */
  BINARY_SEARCH,
  /** A presence bit for each label in a range, then arcs of one width. */
  DIRECT
}
