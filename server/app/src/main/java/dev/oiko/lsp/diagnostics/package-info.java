/**
 * Decides what is checked when, for {@code OpenDocuments} and for the files on the disk ({@code
 * WorkspaceCheck}). Findings reach the editor only through {@code DiagnosticDelivery}.
 */
package dev.oiko.lsp.diagnostics;
