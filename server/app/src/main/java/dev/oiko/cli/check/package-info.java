/**
 * The commands that go through files, {@code check} and {@code words}. Start at {@code
 * CheckCommand}. Reading and checking one file is left to {@code dev.oiko.lint}, and the output
 * formats to {@code dev.oiko.report}.
 */
package dev.oiko.cli.check;
