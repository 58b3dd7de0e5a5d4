/** The command {@code oiko model}. */
package dev.oiko.cli.model;
