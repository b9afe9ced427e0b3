package dev.interleave.report;

import dev.interleave.TextStyle;

/** Keeps text from a user's file from steering the terminal, or breaking a layout. */
public final class Escapes {
    private Escapes() {}

    /** {@linkplain TextStyle#printable Printable}, and on one line without tabs. */
    public static String visible(String text) {
        return TextStyle.printable(text).replace("\n", "\\n").replace("\t", "\\t");
    }
}
