package dev.oiko.markup.scan;

import java.util.regex.Pattern;

/** What the directives of Docutils and Sphinx hold, in reStructuredText and in MyST alike. */
public final class SphinxDirectives {
  private static final Pattern CODE =
      Pattern.compile(
          ".*(?:code|test|literal|console|math|graph|session|productionlist|toctree|autosummary).*|raw|index|plot|ipython|uml|mermaid|csv-table|meta|highlight|prompt");

  private static final Pattern TEXT =
      Pattern.compile(
          "note|warning|tip|hint|important|caution|attention|danger|error|admonition|topic|sidebar|rubric|seealso|todo|(?:list-)?table|contents|replace|centered|version(?:added|changed|removed)|deprecated.*|impl-detail");

  private SphinxDirectives() {}

  /** Whether the argument of the directive, whose name is in lower case, is prose. */
  public static boolean hasTextArgument(String name) {
    return TEXT.matcher(name).matches();
  }

  /** Whether its body is code. */
  public static boolean holdsCode(String name) {
    return !hasTextArgument(name) && CODE.matcher(name).matches();
  }
}
