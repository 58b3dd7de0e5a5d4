/**
 * The editor's root folders and the settings in each ({@code Workspace}), and the commands that
 * change settings. It checks no text.
 */
package dev.oiko.lsp.workspace;
