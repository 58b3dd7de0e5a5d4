/**
 * The {@code oiko} command. {@code Main} reads the arguments and hands over to a command in one of
 * the packages below. Nothing else depends on these packages.
 */
package dev.oiko.cli;
