/**
 * What a rule is, in any language, and the rule for a team's own terms. Start at {@link
 * dev.oiko.grammar.Grammar}. It knows no particular language.
 */
package dev.oiko.grammar;
