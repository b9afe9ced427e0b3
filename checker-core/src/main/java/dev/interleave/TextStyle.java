package dev.interleave;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** How {@link SearchReport#toText(TextStyle)} lays a report out, and which traces it shows. Immutable. */
public final class TextStyle {
    private static final int MOST_RUNS = 12;
    private static final int SAMPLE_RUNS = 3;
    private static final TextStyle DEFAULTS =
            new TextStyle(120, false, false, new Selection(TextStyle::firstViolation, TextStyle::allOrASample));

    /** Which traces to show: among the results of a check, and by number among so many outcomes. */
    private record Selection(UnaryOperator<List<PropertyResult>> results, IntFunction<IntStream> outcomes) {}

    private final int width;
    private final boolean instructions;
    private final boolean colour;
    private final Selection selection;

    private TextStyle(int width, boolean instructions, boolean colour, Selection selection) {
        this.width = width;
        this.instructions = instructions;
        this.colour = colour;
        this.selection = selection;
    }

    /** 120 columns, and the trace of the first violation, by source line; of outcomes, a dozen runs at most. */
    public static TextStyle defaults() {
        return DEFAULTS;
    }

    /** Text that cannot steer a terminal. But for tabs and newlines, what would move the cursor, recolour the screen or turn the text round is spelt out, as in {@code \x1b}. */
    public static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (steers(character)) {
                printable.append(escape(character));
            } else {
                printable.appendCodePoint(character);
            }
        });
        return printable.toString();
    }

    private static boolean steers(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL -> character != '\t' && character != '\n';
            case Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }

    private static String escape(int character) {
        return character == '\r' ? "\\r" : String.format(character <= 0xFF ? "\\x%02x" : "\\u%04x", character);
    }

    /** The number of columns to fit. */
    public int width() {
        return width;
    }

    /** Fits this many columns, as far as the content allows. */
    public TextStyle withWidth(int width) {
        if (width < 1) {
            throw new IllegalArgumentException("width must be positive: " + width);
        }
        return new TextStyle(width, instructions, colour, selection);
    }

    /** Whether traces show every machine instruction. */
    public boolean instructions() {
        return instructions;
    }

    /** Shows every machine instruction in traces. */
    public TextStyle withInstructions(boolean instructions) {
        return new TextStyle(width, instructions, colour, selection);
    }

    /** Whether verdicts are coloured; not by default. */
    public boolean colour() {
        return colour;
    }

    /** Colours verdicts, with the escape sequences of an ANSI terminal. */
    public TextStyle withColour(boolean colour) {
        return new TextStyle(width, instructions, colour, selection);
    }

    /** The text in the colour of a verdict (green, red or yellow) if this style has colour, and otherwise as it is. */
    public String paint(Verdict verdict, String text) {
        if (!colour) {
            return text;
        }
        String code = switch (verdict) {
            case HOLDS -> "32";
            case VIOLATED -> "1;31";
            case UNKNOWN -> "33";
        };
        return "\033[" + code + "m" + text + "\033[0m";
    }

    /** Shows the trace for this property: its counterexample, or the run that reaches the bound. */
    public TextStyle withTraceOf(Property property) {
        return selecting(
                results -> results.stream()
                        .filter(result -> result.property() == property)
                        .toList(),
                selection.outcomes());
    }

    /** Shows the run for one outcome. They are numbered from 1. */
    public TextStyle withTraceOfOutcome(int number) {
        return selecting(
                selection.results(), count -> IntStream.rangeClosed(1, count).filter(each -> each == number));
    }

    /** Shows every trace. */
    public TextStyle withAllTraces() {
        return selecting(
                results -> results.stream()
                        .filter(result -> result.trace().isPresent())
                        .toList(),
                count -> IntStream.rangeClosed(1, count));
    }

    /** Shows no trace. */
    public TextStyle withNoTraces() {
        return selecting(results -> List.of(), count -> IntStream.empty());
    }

    /** Those of the results whose traces this style asks for. */
    public List<PropertyResult> select(List<PropertyResult> results) {
        return selection.results().apply(results);
    }

    /** The numbers, from 1, of those among so many outcomes whose runs this style asks for. */
    public List<Integer> selectOutcomes(int count) {
        return selection.outcomes().apply(count).boxed().toList();
    }

    private TextStyle selecting(UnaryOperator<List<PropertyResult>> results, IntFunction<IntStream> outcomes) {
        return new TextStyle(width, instructions, colour, new Selection(results, outcomes));
    }

    private static IntStream allOrASample(int count) {
        return IntStream.rangeClosed(1, count <= MOST_RUNS ? count : SAMPLE_RUNS);
    }

    /** A broken safety property comes first: it is the graver fault, and often the cause of the others. */
    private static List<PropertyResult> firstViolation(List<PropertyResult> results) {
        List<PropertyResult> violations = results.stream()
                .filter(result -> result.verdict() == Verdict.VIOLATED)
                .toList();
        return violations.stream()
                .filter(result -> result.property().isSafety())
                .findFirst()
                .or(() -> violations.stream().findFirst())
                .stream()
                .toList();
    }
}
