/**
 * Finds missing, extra and wrong words with a small neural model of their context. Start at {@link
 * dev.oiko.lang.en.context.ContextCheck}. Nothing here may bear on a warning or its suggestions.
 */
package dev.oiko.lang.en.context;
