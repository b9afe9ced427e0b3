package dev.interleave.specs.fuzz;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a fuzzer's bytes as edits to the tokens and lines of a sample. Changed bytes seldom get past the parser, and
 * changed tokens often do. A script is a zero byte, two bytes that choose the sample, and four for each edit.
 */
final class Edits {
    private static final int HEADER = 3;
    private static final int MOST = 12;
    private static final Pattern TOKEN = Pattern.compile(
            "(?m)//.*|^ +;.*|\"(?:\\\\.|[^\"\\\\\n]){0,80}+\"|\\w+|->|\\+\\+|--|&&|\\|\\||<<|>>|##|[-+<>=!]=|\\S");

    /** Tokens of one kind can often stand for each other. */
    private enum Kind {
        NAME,
        NUMBER,
        STRING,
        OPERATOR,
        PUNCTUATION;

        static Kind of(String token) {
            char first = token.charAt(0);
            if (Character.isDigit(first)) {
                return NUMBER;
            } else if (Character.isJavaIdentifierStart(first)) {
                return NAME;
            }
            return first == '"' ? STRING : "(){}[];,:#".indexOf(first) < 0 ? OPERATOR : PUNCTUATION;
        }
    }

    private final List<String> samples;
    private final List<String> words;

    Edits(List<String> samples, List<String> words) {
        this.samples = samples;
        this.words = words;
    }

    static boolean isScript(byte[] input) {
        return input.length >= HEADER && input[0] == 0;
    }

    /** The script that leaves a sample as it is. */
    static byte[] none(int sample) {
        return ByteBuffer.allocate(HEADER).putChar(1, (char) sample).array();
    }

    String apply(byte[] script) {
        ByteBuffer bytes = ByteBuffer.wrap(script, 1, script.length - 1);
        String text = samples.get(bytes.getChar() % samples.size());
        for (int done = 0; done < MOST && bytes.hasRemaining(); done++) {
            byte[] edit = new byte[Math.min(Integer.BYTES, bytes.remaining())];
            bytes.get(edit);
            SplittableRandom random = new SplittableRandom(Arrays.hashCode(edit) + 31L * text.hashCode());
            text = random.nextInt(3) == 0 ? editLine(text, random) : editToken(text, random);
        }
        return text;
    }

    private String editLine(String text, SplittableRandom random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(at);
            case 1 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case 2 -> lines.add(at, pick(lines, random));
            case 3 -> lines.add(at, pick(List.of(pick(samples, random).split("\n", -1)), random));
            default -> lines.add(at, fill(pick(words, random), tokens(text), random));
        }
        return String.join("\n", lines);
    }

    private String editToken(String text, SplittableRandom random) {
        List<MatchResult> tokens = tokens(text);
        if (tokens.isEmpty()) {
            return text;
        }
        MatchResult token = pick(tokens, random);
        for (int tries = 0; tries < 2 && Kind.of(token.group()) == Kind.PUNCTUATION; tries++) {
            token = pick(tokens, random);
        }
        String old = token.group();
        String word = fill(pick(words, random), tokens, random);
        String replacement = switch (random.nextInt(10)) {
            case 0 -> "";
            case 1 -> word + " " + old;
            case 2 -> old + " " + word;
            case 3, 4 -> word;
            case 5, 6 -> fill(like(old, words, random), tokens, random);
            default -> like(old, tokens.stream().map(MatchResult::group).toList(), random);
        };
        return text.substring(0, token.start()) + replacement + text.substring(token.end());
    }

    /** In a word of the dictionary, each {@code $} stands for a name from the text. */
    private static String fill(String word, List<MatchResult> tokens, SplittableRandom random) {
        String filled = word;
        for (int at = word.lastIndexOf('$'); at >= 0; at = word.lastIndexOf('$', at - 1)) {
            String name = like("x", tokens.stream().map(MatchResult::group).toList(), random);
            filled = filled.substring(0, at) + name + filled.substring(at + 1);
        }
        return filled;
    }

    private static String like(String token, List<String> others, SplittableRandom random) {
        List<String> alike = others.stream()
                .filter(other -> Kind.of(other) == Kind.of(token))
                .toList();
        return alike.isEmpty() ? token : pick(alike, random);
    }

    private static List<MatchResult> tokens(String text) {
        return TOKEN.matcher(text)
                .results()
                .filter(token ->
                        !token.group().startsWith("//") && !token.group().startsWith(" "))
                .toList();
    }

    private static <T> T pick(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
