/**
 * Which languages and rules there are. Start at {@link dev.oiko.lang.registry.Languages}. It loads
 * a dictionary only when that is asked for.
 */
package dev.oiko.lang.registry;
