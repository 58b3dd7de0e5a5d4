/**
 * The groups of options that several commands share, and what they turn into: files, settings and
 * Git's changes. Start at {@code FileOptions}. It checks no text.
 */
package dev.oiko.cli.options;
