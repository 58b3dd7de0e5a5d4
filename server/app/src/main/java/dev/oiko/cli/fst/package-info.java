/**
 * The {@code fst} commands, which build, query and print automata. Start at {@code FstCommand}.
 * They know no natural language and no settings.
 */
package dev.oiko.cli.fst;
