/**
 * Compiles our models of Finnish. Start at {@link dev.oiko.dictionaries.fi.CompileFinnish}. It
 * never reads the installed Voikko dictionary.
 */
package dev.oiko.dictionaries.fi;
