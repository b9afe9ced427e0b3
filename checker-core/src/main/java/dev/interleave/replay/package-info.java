/** Executes the runs that a user brings: the traces of an exported report, or a schedule. */
@NullMarked
package dev.interleave.replay;

import org.jspecify.annotations.NullMarked;
