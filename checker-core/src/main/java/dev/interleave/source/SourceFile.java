package dev.interleave.source;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The decoded text of an input file, under the name that messages and traces use for it. */
public final class SourceFile {
    private static final int LINES_PER_LANDMARK = 64;

    /** A walk over a file of millions of lines must not keep them all. */
    private static final int MOST_LINES_KEPT = 10_000;

    private final String name;
    private final String text;

    /** Where every 64th line starts. A list of all lines would take many times the memory of the text. */
    private final int[] landmarks;

    private final Map<Integer, String> linesAskedFor = new ConcurrentHashMap<>();
    private final Map<Integer, String> linesQuoted = new ConcurrentHashMap<>();

    public SourceFile(String name, String text) {
        this.name = name;
        // A file whose line ends were converted twice has two carriage returns in each.
        boolean doubled = text.contains("\r\r\n") && text.replace("\r\r\n", "").indexOf('\n') < 0;
        this.text = text.replace(doubled ? "\r\r\n" : "\r\n", "\n").replace('\r', '\n');
        this.landmarks = IntStream.iterate(
                        0, start -> start < this.text.length(), start -> skipLines(start, LINES_PER_LANDMARK))
                .toArray();
    }

    public String name() {
        return name;
    }

    /** The whole text, with every line end as {@code \n}. */
    public String text() {
        return text;
    }

    /** A line, counted from 1; empty past the end. */
    public String line(int number) {
        return number < 1 ? "" : kept(linesAskedFor, number, this::cutLine);
    }

    /** Every step of a trace quotes its line, which may be very long. */
    String quotedLine(int number) {
        return kept(linesQuoted, number, first -> Lookalikes.stripped(line(number)));
    }

    private static String kept(Map<Integer, String> lines, int number, Function<Integer, String> making) {
        if (lines.size() > MOST_LINES_KEPT) {
            lines.clear();
        }
        return lines.computeIfAbsent(number, making);
    }

    private String cutLine(int number) {
        int landmark = (number - 1) / LINES_PER_LANDMARK;
        int start = landmark < landmarks.length
                ? skipLines(landmarks[landmark], (number - 1) % LINES_PER_LANDMARK)
                : text.length();
        int end = text.indexOf('\n', start);
        return text.substring(start, end < 0 ? text.length() : end);
    }

    private int skipLines(int from, int lines) {
        int start = from;
        for (int i = 0; i < lines && start < text.length(); i++) {
            int end = text.indexOf('\n', start);
            start = end < 0 ? text.length() : end + 1;
        }
        return start;
    }

    @Override
    public String toString() {
        return name;
    }
}
