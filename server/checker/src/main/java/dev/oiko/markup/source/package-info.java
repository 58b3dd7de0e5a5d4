/**
 * Source code: its comments, strings and names. Start at {@link dev.oiko.markup.source.SourceCode}.
 * A language is a row of {@code languages.txt}, and none is parsed.
 */
package dev.oiko.markup.source;
