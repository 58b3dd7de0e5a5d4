/**
 * What Git says about a working tree. Start at {@code Changes}. It writes nothing to a repository,
 * and runs no program that a repository names.
 */
package dev.oiko.git;
