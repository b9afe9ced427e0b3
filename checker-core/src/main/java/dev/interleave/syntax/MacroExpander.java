package dev.interleave.syntax;

import dev.interleave.source.Limits;
import dev.interleave.source.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Expands macros. Every token of a macro's body takes the position of the macro's use. */
final class MacroExpander {
    /** A set of hidden names takes the memory of a token for each so many. */
    private static final int NAMES_PER_TOKEN = 8;

    final MacroTable table = new MacroTable();

    private final TokenBudget budget;
    private final PlaceMacros places;
    private int argumentDepth;
    private boolean inCondition;

    MacroExpander(TokenBudget budget, PlaceMacros places) {
        this.budget = budget;
        this.places = places;
    }

    List<Token> expand(List<Token> tokens) {
        Deque<Token> input = new ArrayDeque<>(tokens);
        List<Token> output = new ArrayList<>();
        while (!input.isEmpty()) {
            Token token = input.removeFirst();
            Macro macro = token.macros().contains(token.text()) ? null : table.find(token.text());
            if (macro == null || isTestedNext(output)) {
                output.add(places.expand(token));
            } else if (macro.parameters() == null) {
                push(substitute(token, macro, Map.of()), token, token.macros(), input);
            } else if (!input.isEmpty() && input.getFirst().is("(")) {
                Map<String, List<Token>> arguments = macro.takeArguments(token, input);
                Set<String> active = new HashSet<>(token.macros());
                active.retainAll(input.removeFirst().macros());
                push(substitute(token, macro, arguments), token, active, input);
            } else {
                output.add(token);
            }
        }
        return output;
    }

    /** The operand of {@code defined} is not expanded, even where another macro has produced it. */
    private boolean isTestedNext(List<Token> output) {
        int last = output.size()
                - (!output.isEmpty() && output.get(output.size() - 1).is("(") ? 2 : 1);
        return inCondition && last >= 0 && output.get(last).is("defined");
    }

    List<Token> expandCondition(List<Token> tokens) {
        inCondition = true;
        List<Token> expanded = expand(tokens);
        inCondition = false;
        return expanded;
    }

    private void push(List<Token> replacement, Token use, Set<String> active, Deque<Token> input) {
        budget.expand(1, use.position());
        requireShallow(active.size(), use);
        Set<String> hidden = union(active, Set.of(use.text()), use);
        IdentityHashMap<Set<String>, Set<String>> unions = new IdentityHashMap<>();
        for (int i = replacement.size() - 1; i >= 0; i--) {
            Token token = replacement.get(i);
            boolean afterSpace = i == 0 ? use.afterSpace() : token.afterSpace();
            Set<String> all = unions.computeIfAbsent(token.macros(), own -> union(hidden, own, use));
            input.addFirst(new Token(token.kind(), token.text(), token.position(), false, afterSpace, all));
        }
    }

    private void spend(List<Token> tokens, Token use) {
        budget.expand(tokens.stream().mapToLong(TokenBudget::cost).sum(), use.position());
    }

    private static void requireShallow(int macrosAround, Token use) {
        if (macrosAround >= Limits.MACRO_DEPTH) {
            throw use.position().beyond(Limits.MACRO_DEPTH, "Macros are nested more than %s levels deep.");
        }
    }

    private Set<String> union(Set<String> first, Set<String> second, Token use) {
        if (first.containsAll(second)) {
            return first;
        }
        Set<String> union = new HashSet<>(first);
        union.addAll(second);
        budget.expand(union.size() / NAMES_PER_TOKEN, use.position());
        return Set.copyOf(union);
    }

    private List<Token> substitute(Token use, Macro macro, Map<String, List<Token>> arguments) {
        Map<String, List<Token>> done = new HashMap<>();
        Function<String, List<Token>> expanded = parameter -> done.computeIfAbsent(
                parameter, unused -> expandArgument(arguments.getOrDefault(parameter, List.of()), use));
        List<Token> body = macro.bodyFor(parameter -> !expanded.apply(parameter).isEmpty());
        List<Token> result = new ArrayList<>();
        boolean pasting = false;
        boolean leftIsEmpty = true;
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i);
            if (token.is("##")) {
                pasting = true;
                continue;
            }
            String following = i + 1 < body.size() ? body.get(i + 1).text() : "";
            List<Token> argument = arguments.get(token.text());
            List<Token> stringified = token.is("#") ? arguments.get(following) : null;
            List<Token> piece;
            if (stringified != null) {
                spend(stringified, use);
                piece = List.of(Token.quote(Token.spell(stringified), use.position()));
                i++;
            } else if (argument == null) {
                piece = List.of(token.at(use.position()));
            } else if (pasting || following.equals("##")) {
                piece = argument;
            } else {

                piece = expanded.apply(token.text());
            }
            spend(piece, use);
            if (!piece.isEmpty()) {
                piece = spaced(piece, token.afterSpace());
            }
            if (pasting && !leftIsEmpty) {
                paste(result, piece, macro.variadic() && argument != null, use);
            } else {
                result.addAll(piece);
                leftIsEmpty = piece.isEmpty();
            }
            pasting = false;
        }
        return result;
    }

    private List<Token> expandArgument(List<Token> argument, Token use) {
        spend(argument, use);
        requireShallow(argumentDepth++, use);
        try {
            return expand(argument);
        } finally {
            argumentDepth--;
        }
    }

    /** An argument takes the spacing of the parameter that it replaces. */
    private static List<Token> spaced(List<Token> piece, boolean afterSpace) {
        List<Token> copy = new ArrayList<>(piece);
        Token first = copy.get(0);
        copy.set(0, new Token(first.kind(), first.text(), first.position(), false, afterSpace, first.macros()));
        return copy;
    }

    private void paste(List<Token> result, List<Token> right, boolean variadicArgument, Token use) {
        int last = result.size() - 1;
        if (variadicArgument && result.get(last).is(",")) {
            // As in gcc, ", ## __VA_ARGS__" drops the comma when there are no arguments.
            if (right.isEmpty()) {
                result.remove(last);
            }
            result.addAll(right);
        } else if (!right.isEmpty()) {
            String text = result.get(last).text() + right.get(0).text();

            List<Token> joined = text.startsWith("/*") ? List.of() : Lexer.tokens(new SourceFile(use.text(), text));
            if (joined.size() != 1) {
                throw use.position().error("'##' gives '" + text + "' here, which is not one token.");
            }
            result.set(last, Token.of(joined.get(0).kind(), text, use.position()));
            TokenBudget.requireShort(result.get(last));
            result.addAll(right.subList(1, right.size()));
        }
    }
}
