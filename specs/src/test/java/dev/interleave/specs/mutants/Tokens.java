package dev.interleave.specs.mutants;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Just enough of a reading of a model to say where its tokens and statements lie in the text. It leaves out comments,
 * directives and parameters, and takes the brackets to balance.
 */
final class Tokens {
    /** From one offset in the text up to another. */
    record Span(int start, int end) {}

    private static final String TOKEN = "|\"(?:\\\\.|[^\"])*\"|\\w+|->|\\+\\+|--|&&|\\|\\||<<|>>|[-+<>=!]=|\\S";
    private static final Pattern C = Pattern.compile("(?m)(//.*|/\\*(?s:.*?)\\*/|^#.*|^param .*)" + TOKEN);
    private static final Pattern ASSEMBLY = Pattern.compile("(;.*)" + TOKEN);
    private static final Pattern ROUTINE = Pattern.compile("(?m)(?:^ +\\S.*\\n)+");
    private static final Pattern INSTRUCTION = Pattern.compile("\\S.*");
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");
    private static final Set<String> OF_DATA = Set.of("=", "enum", "struct");

    private final String text;
    private final List<MatchResult> tokens;

    Tokens(String text) {
        this.text = text;
        tokens = (isAssembly(text) ? ASSEMBLY : C)
                .matcher(text)
                .results()
                .filter(match -> match.group(1) == null)
                .toList();
    }

    static boolean isAssembly(String text) {
        return text.contains("\n.thread ");
    }

    List<MatchResult> all() {
        return tokens;
    }

    /** For each block of code, its statements in order. */
    List<List<Span>> blocks() {
        if (isAssembly(text)) {
            return ROUTINE.matcher(text).results().map(Tokens::instructions).toList();
        }
        List<List<Span>> blocks = new ArrayList<>();
        for (int at = 2; at < tokens.size(); at++) {
            if (is(at, "{") && !OF_DATA.contains(word(at - 1)) && !OF_DATA.contains(word(at - 2))) {
                blocks.add(statementsFrom(at + 1));
            }
        }
        return blocks;
    }

    private static List<Span> instructions(MatchResult routine) {
        return INSTRUCTION
                .matcher(routine.group())
                .results()
                .map(line -> new Span(routine.start() + line.start(), routine.start() + line.end()))
                .toList();
    }

    private List<Span> statementsFrom(int first) {
        List<Span> statements = new ArrayList<>();
        for (int at = first; !is(at, "}"); ) {
            int next = afterStatement(at);
            statements.add(new Span(tokens.get(at).start(), tokens.get(next - 1).end()));
            at = next;
        }
        return statements;
    }

    private int afterStatement(int first) {
        int at = first;
        while (!is(at, ";") && !(is(at, "{") && !is(at - 1, "="))) {
            at = after(at);
        }
        at = after(at);
        if (is(first, "do")) {
            return afterStatement(at);
        }
        return is(at, "else") ? afterStatement(at + 1) : at;
    }

    /** After this token or, if it is a bracket, after its partner. */
    private int after(int first) {
        int at = first;
        int depth = 0;
        do {
            depth += OPENING.contains(word(at)) ? 1 : CLOSING.contains(word(at)) ? -1 : 0;
            at++;
        } while (depth > 0);
        return at;
    }

    private boolean is(int at, String spelling) {
        return word(at).equals(spelling);
    }

    private String word(int at) {
        return tokens.get(at).group();
    }
}
