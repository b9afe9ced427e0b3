package dev.interleave.syntax;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One {@code #define}.
 *
 * @param parameters null unless the macro is called like a function
 * @param variadic whether the last parameter takes all remaining arguments
 */
record Macro(@Nullable List<String> parameters, boolean variadic, List<Token> body) {
    static Macro constant(List<Token> body) {
        return new Macro(null, false, body);
    }

    /** Reads what follows the macro's name. */
    static Macro parse(Token name, List<Token> rest) {
        if (rest.isEmpty() || !rest.get(0).is("(") || rest.get(0).afterSpace()) {
            return constant(rest);
        }
        TokenCursor tokens = TokenCursor.ofLine(rest, name.position());
        tokens.expect("(");
        List<String> parameters = new ArrayList<>();
        boolean variadic = false;
        if (!tokens.at(")")) {
            do {
                parameters.add(
                        tokens.at("...")
                                ? "__VA_ARGS__"
                                : tokens.expectName("a parameter").text());
                variadic = tokens.accept("...");
            } while (!variadic && tokens.accept(","));
        }
        tokens.expect(")");
        return new Macro(parameters, variadic, rest.subList(tokens.index(), rest.size()));
    }

    /** The body, with each {@code __VA_OPT__(text)} replaced by its text, or by nothing if no variable arguments are given. */
    List<Token> bodyFor(Predicate<String> isGiven) {
        if (!variadic || parameters == null || body.isEmpty()) {
            return body;
        }
        TokenCursor tokens = TokenCursor.ofLine(body, body.get(0).position());
        List<Token> result = new ArrayList<>();
        while (!tokens.atEnd()) {
            Token token = tokens.next();
            if (!token.is("__VA_OPT__")) {
                result.add(token);
                continue;
            }
            int start = tokens.index() + 1;
            tokens.skipParentheses();
            if (start < tokens.index() && isGiven.test(parameters.get(parameters.size() - 1))) {
                result.addAll(body.subList(start, tokens.index() - 1));
            }
        }
        return result;
    }

    /** Takes the arguments of a call from the input, and leaves its closing parenthesis there. */
    Map<String, List<Token>> takeArguments(Token use, Deque<Token> input) {
        List<String> names = Objects.requireNonNull(parameters);
        input.removeFirst();
        List<List<Token>> values = new ArrayList<>(List.of(new ArrayList<>()));
        int depth = 0;
        while (input.isEmpty() || depth > 0 || !input.getFirst().is(")")) {
            if (input.isEmpty()) {
                throw use.position().error("Expected ')' to end the arguments of the macro " + use.text() + ".");
            }
            Token token = input.removeFirst();
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (token.is(",") && depth == 0 && !(variadic && values.size() == names.size())) {
                values.add(new ArrayList<>());
            } else {
                values.get(values.size() - 1).add(token);
            }
        }
        if (variadic && values.size() == names.size() - 1) {
            values.add(List.of());
        } else if (names.isEmpty() && values.equals(List.of(List.of()))) {
            values.clear();
        }
        if (values.size() != names.size()) {
            throw use.position()
                    .error("The macro " + use.text() + " takes " + names.size()
                            + (names.size() == 1 ? " argument" : " arguments") + ", but has " + values.size()
                            + " here.");
        }
        Map<String, List<Token>> arguments = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            arguments.put(names.get(i), values.get(i));
        }
        return arguments;
    }
}
