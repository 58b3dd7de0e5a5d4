/**
 * The output formats of {@code check}. Start at {@code Report}. A report turns findings into text,
 * and checks nothing itself.
 */
package dev.oiko.report;
