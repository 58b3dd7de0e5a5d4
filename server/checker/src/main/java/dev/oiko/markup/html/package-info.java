/**
 * HTML, XML and the components of Vue, Svelte and Astro. Start at {@link
 * dev.oiko.markup.html.Html}; other formats with tags in them use {@link
 * dev.oiko.markup.html.TagReader}. It builds no tree, and gets the formats of scripts by name.
 */
package dev.oiko.markup.html;
