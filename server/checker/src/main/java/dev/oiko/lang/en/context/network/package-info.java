/**
 * The context model's arithmetic. Start at {@link dev.oiko.lang.en.context.network.ContextNetwork}.
 * It knows tokens only by number and name, and must agree with {@code server/training/context}.
 */
package dev.oiko.lang.en.context.network;
