/**
 * Lists the formats, and tells which one a document is in. Start at {@link
 * dev.oiko.markup.registry.Formats}. No format may import it.
 */
package dev.oiko.markup.registry;
