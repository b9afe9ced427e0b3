package dev.interleave;

/**
 * An error or a warning about one place in an input file.
 *
 * @param line counted from 1; 0 if the message is about the file as a whole
 * @param column counted from 1, in characters; 0 if unknown
 * @param sourceLine the text of that line, or empty
 */
public record Diagnostic(Severity severity, String file, int line, int column, String message, String sourceLine) {
    /** Whether the input can still be used. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** The message as a compiler prints it: the place, then the source line with a caret. */
    @Override
    public String toString() {
        String place = file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
        String heading = place + (severity == Severity.ERROR ? ": error: " : ": warning: ") + message;
        if (sourceLine.isBlank() || column == 0) {
            return TextStyle.printable(heading);
        }

        String indent = sourceLine.substring(0, Math.min(column - 1, sourceLine.length()));
        return TextStyle.printable(heading + "\n    " + sourceLine + "\n    " + blank(indent) + "^");
    }

    /** Space as wide as the text. Tabs are kept, so that the caret lines up however wide the terminal draws them. */
    private static String blank(String text) {
        return text.replaceAll("[\\p{Cf}\\p{Mn}]", "")
                .replaceAll("[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30FF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}]", "  ")
                .replaceAll("[^\t]", " ");
    }
}
