/** Writes the lessons that the deep model's adapter is trained on. */
@NullMarked
package dev.oiko.training.deep;

import org.jspecify.annotations.NullMarked;
