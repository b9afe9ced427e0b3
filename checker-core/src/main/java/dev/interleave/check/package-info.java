/** Runs a check from start to end: plans the searches, and turns what they find into answers. */
@NullMarked
package dev.interleave.check;

import org.jspecify.annotations.NullMarked;
