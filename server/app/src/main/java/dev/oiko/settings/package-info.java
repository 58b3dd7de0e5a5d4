/**
 * Reads settings and word lists, and merges their layers into the {@code Setup} of a file. Start at
 * {@code Configuration}. A project's settings are not trusted: they cannot run a program, or name a
 * file outside the project.
 */
package dev.oiko.settings;
