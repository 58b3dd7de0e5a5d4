/**
 * Prose with its source offsets, and its tokens. Start at {@link dev.oiko.text.Prose}. It depends
 * on no other package of the checker.
 */
package dev.oiko.text;
