/**
 * Data files: YAML, TOML, JSON, properties and notebooks. Each format finds keys and values, and
 * {@link dev.oiko.markup.data.DataValues} decides which values are prose. It gets the formats of a
 * notebook's cells by name, and imports none of them.
 */
package dev.oiko.markup.data;
