/**
 * The commands about languages: {@code spell}, {@code analyze}, {@code rules}, {@code languages}
 * and {@code dict}, a class for each. They check no documents.
 */
package dev.oiko.cli.language;
