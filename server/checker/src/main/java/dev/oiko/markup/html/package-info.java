/**
 * HTML and XML. Start at {@link dev.oiko.markup.html.Html}; other formats with tags in them use
 * {@link dev.oiko.markup.html.TagReader}. It builds no tree, and does not know the formats that
 * hold it.
 */
package dev.oiko.markup.html;
