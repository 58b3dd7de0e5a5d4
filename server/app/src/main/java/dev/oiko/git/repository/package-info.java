/**
 * Reads a Git repository, with the installed {@code git} or else with JGit. Start at {@code
 * GitRepository}. It writes nothing, fetches nothing, and runs no program that a repository names.
 */
package dev.oiko.git.repository;
