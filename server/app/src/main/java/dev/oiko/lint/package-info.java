/**
 * Takes one file from its path to its findings and its fixes, for the command line and the server
 * alike. Start at {@code Linter}. It prints nothing and knows no protocol.
 */
package dev.oiko.lint;
