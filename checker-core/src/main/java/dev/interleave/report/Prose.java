package dev.interleave.report;

import dev.interleave.SearchReport;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and paragraphs for people to read, the same in every locale. */
final class Prose {
    private Prose() {}

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }

    static String title(SearchReport report) {
        List<String> args = report.options().args();
        String invocation =
                args.isEmpty() ? "" : args.stream().map(Prose::shellWord).collect(Collectors.joining(" ", " -- ", ""));
        return Escapes.visible(report.modelName()) + invocation + ", "
                + count(report.threads().size(), "thread");
    }

    static String shellWord(String word) {
        return word.matches("[\\w./,=:+-]+")
                ? word
                : "'" + Escapes.visible(word).replace("'", "'\\''") + "'";
    }

    static String effort(SearchReport report) {
        return count(report.statistics().states(), "state") + ", "
                + seconds(report.run().time()) + ".";
    }

    /** As a string literal, so that it stays on one line and cannot steer the terminal. */
    static String quote(String text) {
        return '"' + Escapes.visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Breaks each line between words. A word longer than the width is left whole. */
    static String wrap(String text, String indent, int width) {
        return text.lines()
                .map(line -> wrapLine(Escapes.visible(line), indent, width))
                .collect(Collectors.joining("\n"));
    }

    private static String wrapLine(String line, String indent, int width) {
        StringBuilder wrapped = new StringBuilder();
        int room = Math.max(1, width - indent.length());
        String rest = line;
        while (rest.length() > room) {
            int space = rest.lastIndexOf(' ', room);
            int end = space > 0 ? space : rest.indexOf(' ', room);
            if (end < 0) {
                break;
            }
            wrapped.append(indent).append(rest, 0, end).append('\n');
            rest = rest.substring(end + 1);
        }
        return wrapped.append(indent).append(rest).toString();
    }
}
