/**
 * What is new in a working tree or in the index, and how Git reads a commit message. Start at
 * {@code Changes}. It reaches a repository only through the package below.
 */
package dev.oiko.git;
