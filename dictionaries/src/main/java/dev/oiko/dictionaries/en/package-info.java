/**
 * Compiles English. Start at {@link dev.oiko.dictionaries.en.CompileEnglish}. It reads only
 * committed tables and pinned dependencies.
 */
package dev.oiko.dictionaries.en;
