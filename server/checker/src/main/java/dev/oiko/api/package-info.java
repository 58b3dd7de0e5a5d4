/**
 * Checks strings from Java. Start at {@link dev.oiko.api.Proofreader}. This is the only exported
 * package, so no type of another package may show in it.
 */
package dev.oiko.api;
