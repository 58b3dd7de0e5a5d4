/**
 * What the checker reports: {@link dev.oiko.finding.Finding} and its severity. It knows no format
 * and no language.
 */
package dev.oiko.finding;
