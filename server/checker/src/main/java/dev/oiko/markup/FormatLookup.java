package dev.oiko.markup;

import java.util.Optional;

/** Gives a format the others that it may hold, without its knowing their classes. */
public interface FormatLookup {
  /** For a place where no other format is read. */
  FormatLookup NONE = id -> Optional.empty();

  /** The format with that name, editor's id or extension. */
  Optional<Format<?>> named(String id);
}
