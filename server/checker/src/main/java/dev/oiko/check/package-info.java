/**
 * Takes a text and settings, and returns findings. Start at {@link dev.oiko.check.Checker}, or at
 * {@link dev.oiko.check.Document} for a text that changes. It reads no file, and knows no front
 * end.
 */
package dev.oiko.check;
