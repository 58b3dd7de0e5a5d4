/**
 * The rules of English that are written as patterns of words and tags. Start at {@link
 * dev.oiko.lang.en.patterns.RuleBook}. It knows nothing of the rules that are code.
 */
package dev.oiko.lang.en.patterns;
