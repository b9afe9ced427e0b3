package dev.interleave.source;

import java.util.Locale;

/** How large an input may be. docs/limits.md states these, with the limits that a run can meet. */
public final class Limits {
    /** Of one file, and of a C file together with its headers, each counted as often as it is included. */
    public static final int FILE_BYTES = 16 << 20;

    public static final int REPORT_BYTES = 256 << 20;
    public static final int JSON_DEPTH = 64;

    /** In a C file with its headers, together with those that macros make. */
    public static final int TOKENS = 500_000;

    public static final int TOKENS_IN_CONDITION = 10_000;
    public static final int WORD_LENGTH = 1_024;
    public static final int INCLUDE_DEPTH = 64;
    public static final int INCLUDES = 10_000;
    public static final int MACRO_DEPTH = 256;

    /** Of statements and expressions as they are written, and then with calls inlined. */
    public static final int NESTING = 1_000;

    public static final int INLINED_NESTING = 4_000;
    public static final int TYPE_DEPTH = 256;

    /** The members and parameters in one type, with those of the types in it written out. */
    public static final int TYPE_PARTS = 65_536;

    /** The work of lowering one thread, and then the instructions that come of it in all threads' code. */
    public static final int OPERATIONS = 1_000_000;

    public static final int INSTRUCTIONS = 250_000;

    public static final int REGISTERS = 65_535;

    /** The registers that hold a value which is still needed, summed over the instructions of one routine. */
    public static final int LIVE_VALUES = 10_000_000;

    public static final int INITIAL_VALUES = 250_000;

    /** In the globals and the locals of all threads. */
    public static final int CELLS = 1 << 22;

    /** Of one state, by all the steps that threads can take from it. */
    public static final int SUCCESSORS = 250_000;

    private Limits() {}

    /** A limit as messages spell it. */
    public static String spell(long limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
