/**
 * Keeps the deep model on the user's disk. {@code ModelStore} says where it is, and {@code
 * Installer} puts it there. No other package uses the network.
 */
package dev.oiko.model;
