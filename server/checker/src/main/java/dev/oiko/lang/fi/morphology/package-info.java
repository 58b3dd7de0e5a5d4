/**
 * Reads the analyses of a word out of Voikko's transducer. Start at {@code Morphology}. It judges
 * no spelling and no grammar.
 */
package dev.oiko.lang.fi.morphology;
