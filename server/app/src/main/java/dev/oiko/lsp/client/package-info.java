/**
 * The editor at the other end: what it can do ({@code Client}), how it counts columns, and how it
 * shows progress. It holds no document.
 */
package dev.oiko.lsp.client;
