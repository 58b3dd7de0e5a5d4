/**
 * The checks of Finnish grammar, which follow libvoikko's. Start at {@code FinnishGrammar}. It
 * suggests no spellings.
 */
package dev.oiko.lang.fi.grammar;
