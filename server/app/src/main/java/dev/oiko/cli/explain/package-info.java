/**
 * The {@code explain} command. {@code ExplainCommand} reads a file as {@code check} does, and
 * prints the checker's own account of it. It judges nothing itself.
 */
package dev.oiko.cli.explain;
