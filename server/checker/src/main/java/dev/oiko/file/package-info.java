/**
 * What a file's path and project say about it. Start at {@link dev.oiko.file.FileContext}; {@link
 * dev.oiko.file.FileRole} is the table of roles. It reads no file, and knows no format.
 */
package dev.oiko.file;
