/**
 * Reads the exceptions that a project has made for cspell, typos and codespell. {@code
 * ForeignSettings} is one configuration, and {@code Exceptions} is what holds for one file. It runs
 * no program, fetches nothing, and reads files only through {@code ForeignFiles}.
 */
package dev.oiko.settings.foreign;
