/**
 * The comments that instruct the checker, such as {@code oiko:off}: reading them, obeying them and
 * placing new ones. Start at {@link dev.oiko.check.directives.Directive}. It knows no language.
 */
package dev.oiko.check.directives;
