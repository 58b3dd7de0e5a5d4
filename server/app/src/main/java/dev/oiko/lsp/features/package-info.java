/**
 * The answers about a place in a checked document: {@code CodeActions}, {@code Hovers} and {@code
 * Completions}. They change no state.
 */
package dev.oiko.lsp.features;
