package dev.interleave.syntax;

import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;

/** A stretch of source, from one token up to but not including another. */
public record Excerpt(Position from, Position to) {
    /** The text on one line, without comments. Inside a macro, that is the use of the macro. */
    public String text() {
        boolean spans = from.file().equals(to.file())
                && (from.line() < to.line() || (from.line() == to.line() && from.column() < to.column()));
        int last = spans ? to.line() : from.line();
        StringBuilder text = new StringBuilder();
        for (int number = from.line(); number <= last; number++) {
            String line = from.file().line(number);
            int end = spans && number == last ? to.column() - 1 : line.length();
            text.append(line, number == from.line() ? from.column() - 1 : 0, end)
                    .append('\n');
        }
        String uncommented = text.toString().replaceAll("//[^\\n\\x0B\\u2028\\u2029]*|(?s:/\\*.*?(\\*/|\\z))", " ");
        return Lookalikes.stripped(uncommented)
                .replaceAll("\\s+", " ")
                .replaceFirst("; ?$", "")
                .strip();
    }
}
