/**
 * Manuals that are read in a terminal: {@link dev.oiko.markup.manuals.ManPage} and {@link
 * dev.oiko.markup.manuals.VimHelp}. They expand no macro and open no other file.
 */
package dev.oiko.markup.manuals;
