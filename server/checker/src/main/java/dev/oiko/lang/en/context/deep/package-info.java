/** The deep model: RoBERTa with an adapter that tags each word with the edit that mends it. */
@NullMarked
package dev.oiko.lang.en.context.deep;

import org.jspecify.annotations.NullMarked;
