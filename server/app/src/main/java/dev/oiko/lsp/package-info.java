/**
 * The language server. {@code Server} takes the protocol's messages and passes them to the packages
 * below. Only these packages know LSP4J, and they know nothing of the command line.
 */
package dev.oiko.lsp;
