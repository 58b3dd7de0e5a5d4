/**
 * One open document: its versions, and their incremental checks. Start at {@code OpenDocument}. It
 * sends nothing to the editor.
 */
package dev.oiko.lsp.document;
