package dev.interleave.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    /** Longer names are not compared: that takes the square of their length. */
    private static final int LONGEST = 100;

    private Spelling() {}

    /** A sentence to append to an error, with its leading space; empty if no name is near. */
    public static String suggestion(String typed, Collection<String> names) {
        return nearest(typed, names).map(name -> didYouMean(typed, name)).orElse("");
    }

    /** The same sentence, for a name that has been found already. */
    public static String didYouMean(String typed, String name) {
        return " Did you mean '" + name + "'?" + hiddenDifference(typed, name);
    }

    /** Two names that look the same need a word on how they differ. */
    private static String hiddenDifference(String typed, String name) {
        return look(typed).equals(look(name))
                ? Lookalikes.advice(typed)
                        .or(() -> Lookalikes.advice(name).map(advice -> "There, " + advice))
                        .map(advice -> " " + advice)
                        .orElse("")
                : "";
    }

    /** A word processor makes one dash of two hyphens. */
    private static String look(String name) {
        return Lookalikes.plain(name).replace("--", "-");
    }

    public static Optional<String> nearest(String typed, Collection<String> names) {
        Comparator<String> byDistance = Comparator.comparingInt(name -> distance(typed, name));
        int tolerance = Math.max(1, (typed.length() + 1) / 3);
        return names.stream()
                .filter(name -> name.length() <= LONGEST)
                .filter(name ->
                        (Math.abs(typed.length() - name.length()) <= tolerance && distance(typed, name) <= tolerance)
                                || (typed.length() >= 3 && name.contains(typed)))
                .min(byDistance.thenComparing(Comparator.naturalOrder()));
    }

    /** Edit distance, ignoring case, in which swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        char[] a = Lookalikes.plain(first).toLowerCase(Locale.ROOT).toCharArray();
        char[] b = Lookalikes.plain(second).toLowerCase(Locale.ROOT).toCharArray();
        int[][] cost = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length][b.length];
    }
}
