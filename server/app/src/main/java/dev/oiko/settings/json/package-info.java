/**
 * JSON that knows the place of each value, for messages and for edits. Start at {@code Json}. It
 * knows no setting.
 */
package dev.oiko.settings.json;
