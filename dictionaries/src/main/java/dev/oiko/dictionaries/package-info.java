/**
 * What the compilers of the dictionaries share: tables, costs and the word lists. Start at {@link
 * dev.oiko.dictionaries.Table}. This module compiles what is committed; it learns nothing, and
 * knows no checker.
 */
package dev.oiko.dictionaries;
