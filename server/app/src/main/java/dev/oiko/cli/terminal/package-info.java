/**
 * The standard streams and the exit statuses, and ordered output from all cores. Start at {@code
 * Terminal}, through which every command reads and prints. It knows no command.
 */
package dev.oiko.cli.terminal;
