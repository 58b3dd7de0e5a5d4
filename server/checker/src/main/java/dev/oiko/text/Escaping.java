package dev.oiko.text;

/** How text must be written in some place in a file, such as a JSON string, to read as it is. */
public interface Escaping {
  /** For a place where every character stands for itself. */
  Escaping NONE = text -> text;

  String escape(String text);

  /** Puts a backslash before each of those characters. */
  static Escaping backslashBefore(String special) {
    return text -> {
      StringBuilder escaped = new StringBuilder();
      for (int index = 0; index < text.length(); index++) {
        char c = text.charAt(index);
        escaped.append(special.indexOf(c) >= 0 ? "\\" : "").append(c);
      }
      return escaped.toString();
    };
  }

  /** This escaping, in a text that itself stands in a place with the other. */
  default Escaping within(Escaping outer) {
    return outer == NONE ? this : this == NONE ? outer : text -> outer.escape(escape(text));
  }
}
