/**
 * Catalogues of messages and their translations, a class each, such as {@link
 * dev.oiko.markup.translations.Gettext}. They report the language that a file names, and never
 * guess one.
 */
package dev.oiko.markup.translations;
