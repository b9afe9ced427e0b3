package dev.interleave.specs.mutants;

import dev.interleave.specs.mutants.Tokens.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;

/** The slips of someone who copies an algorithm: a statement dropped, two swapped, or one token wrong. */
final class Mutator {
    private static final List<String> COMPARISONS = List.of("==", "!=", "<", "<=", ">", ">=");
    private static final Map<String, String> MIX_UPS = Map.of(
            "true", "false", "false", "true", "&&", "||", "||", "&&", "++", "--", "--", "++", "+", "-", "-", "+", "!",
            "", "while", "if");

    private Mutator() {}

    /** Every text that is one slip away, once each. */
    static List<Mutant> firstOrder(Mutant original) {
        return unseen(List.of(original), slips(original));
    }

    /** Every text that is two slips away, and no nearer. */
    static List<Mutant> secondOrder(Mutant original) {
        List<Mutant> nearer = new ArrayList<>(firstOrder(original));
        List<Mutant> further =
                nearer.stream().flatMap(mutant -> slips(mutant).stream()).toList();
        nearer.add(original);
        return unseen(nearer, further);
    }

    private static List<Mutant> unseen(List<Mutant> known, List<Mutant> candidates) {
        Set<String> seen = new HashSet<>();
        known.forEach(mutant -> seen.add(withoutLayout(mutant)));
        return candidates.stream()
                .filter(mutant -> seen.add(withoutLayout(mutant)))
                .toList();
    }

    private static String withoutLayout(Mutant mutant) {
        return mutant.source().replaceAll("\\s", "");
    }

    private static List<Mutant> slips(Mutant parent) {
        String text = parent.source();
        Tokens tokens = new Tokens(text);
        List<Mutant> mutants = new ArrayList<>();
        for (List<Span> block : tokens.blocks()) {
            block.forEach(statement -> mutants.add(parent.replace(statement, "", "dropped")));
            for (int i = 1; i < block.size(); i++) {
                Span first = block.get(i - 1);
                Span second = block.get(i);
                String swapped = text.substring(second.start(), second.end())
                        + text.substring(first.end(), second.start())
                        + text.substring(first.start(), first.end());
                mutants.add(parent.replace(new Span(first.start(), second.end()), swapped, "swapped with the next"));
            }
        }
        for (MatchResult token : tokens.all()) {
            for (String other : mistakenFor(token.group())) {
                mutants.add(parent.replace(
                        new Span(token.start(), token.end()), other, "'" + other + "' for '" + token.group() + "'"));
            }
        }
        return mutants;
    }

    private static List<String> mistakenFor(String token) {
        if (token.matches("\\d+")) {
            long value = Long.parseLong(token);
            return List.of(Long.toString(value + 1), value == 0 ? "(-1)" : Long.toString(value - 1));
        } else if (COMPARISONS.contains(token)) {
            return COMPARISONS.stream().filter(other -> !other.equals(token)).toList();
        }
        return MIX_UPS.containsKey(token) ? List.of(MIX_UPS.get(token)) : List.of();
    }
}
