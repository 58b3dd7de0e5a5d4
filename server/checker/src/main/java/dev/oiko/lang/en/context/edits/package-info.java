/** The small edits that may mend a sentence, which both context models weigh. */
@NullMarked
package dev.oiko.lang.en.context.edits;

import org.jspecify.annotations.NullMarked;
