/**
 * Finds, decodes and writes the files of a project. Start at {@code FileWalk}. It knows no settings
 * and checks no text.
 */
package dev.oiko.workspace;
