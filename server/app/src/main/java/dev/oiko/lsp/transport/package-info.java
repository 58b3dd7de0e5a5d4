/**
 * What stands between the streams and LSP4J: the limit on a message's size, the order of messages
 * and the fast writing of diagnostics. {@code Server} puts the parts together. It knows no document
 * and no settings.
 */
package dev.oiko.lsp.transport;
