package dev.interleave;

/**
 * An error or a warning about one place in an input file.
 *
 * @param line counted from 1; 0 if the message is about the file as a whole
 * @param column counted from 1, in characters; 0 if unknown
 * @param sourceLine the text of that line, or empty
 */
public record Diagnostic(Severity severity, String file, int line, int column, String message, String sourceLine) {
    /** Of a longer line, only so much is shown on each side of the caret. */
    private static final int CONTEXT = 200;

    /** A message can quote any amount of text. */
    private static final int LONGEST_MESSAGE = 2_000;

    /** Whether the input can still be used. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** The message as a compiler prints it: the place, then the source line with a caret. */
    @Override
    public String toString() {
        String place = file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
        String heading =
                place + (severity == Severity.ERROR ? ": error: " : ": warning: ") + cut(message, LONGEST_MESSAGE);
        if (sourceLine.isBlank() || column == 0) {
            return TextStyle.printable(heading);
        }

        int caret = Math.min(column - 1, sourceLine.length());
        String before =
                caret > CONTEXT ? "..." + sourceLine.substring(caret - CONTEXT, caret) : sourceLine.substring(0, caret);
        return TextStyle.printable(heading + "\n    " + before + cut(sourceLine.substring(caret), CONTEXT) + "\n    "
                + blank(TextStyle.printable(before)) + "^");
    }

    private static String cut(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest) + "..." : text;
    }

    /** Space as wide as the text. Tabs are kept, so that the caret lines up however wide the terminal draws them. */
    private static String blank(String text) {
        return text.replaceAll("\\p{Mn}", "")
                .replaceAll("[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30FF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}]", "  ")
                .replaceAll("[^\t]", " ");
    }
}
