/**
 * Finnish. {@code Finnish} builds the language from the packages below and an installed Voikko
 * dictionary. It knows English only through a test for words that it is given.
 */
package dev.oiko.lang.fi;
