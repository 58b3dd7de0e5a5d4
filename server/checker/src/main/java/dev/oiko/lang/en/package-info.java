/**
 * English, put together from the packages below. Start at {@link dev.oiko.lang.en.English}. It
 * knows no other language.
 */
package dev.oiko.lang.en;
