package dev.interleave.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.Verdict;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/**
 * Holds searches to the answers of the reference engine, as far as a limit on states lets both answer.
 *
 * @param tally is given a label and a value for each thing that was compared
 */
public record Comparison(Side reference, BiConsumer<String, Object> tally) {
    /** What one search answered, and whether it stayed short of every limit on states. */
    public record Side(List<PropertyResult> results, OptionalInt concurrency, boolean complete) {}

    /** Gives the number of verdicts that were compared. The search must have asked nothing that the reference did not. */
    public int require(Side found, String search) {
        // Short of the limit even unknown is an answer to agree on: it says that a store buffer filled up.
        boolean complete = reference.complete && found.complete;
        int compared = 0;
        for (PropertyResult actual : found.results) {
            PropertyResult expected = expected(actual.property());
            boolean decided = expected.verdict() != Verdict.UNKNOWN && actual.verdict() != Verdict.UNKNOWN;
            tally.accept("decided", decided);
            compared += decided ? 1 : 0;
            if (decided || complete) {
                tally.accept("verdicts", List.of(actual.property(), actual.verdict()));
                assertThat(answer(actual))
                        .as("%s with %s", actual.property().id(), search)
                        .isEqualTo(answer(expected));
            }
            actual.bound().ifPresent(bound -> tally.accept("bounds", Math.min(bound, 2)));
        }
        // A search that has settled its properties may stop before it knows the concurrency.
        boolean owed = complete && found.results.stream().allMatch(result -> result.verdict() == Verdict.HOLDS);
        if (owed || (reference.concurrency.isPresent() && found.concurrency.isPresent())) {
            assertThat(found.concurrency).as("concurrency with %s", search).isEqualTo(reference.concurrency);
        }
        return compared;
    }

    public PropertyResult expected(Property property) {
        return reference.results.stream()
                .filter(result -> result.property() == property)
                .findFirst()
                .orElseThrow();
    }

    private static String answer(PropertyResult result) {
        return result.verdict() == Verdict.HOLDS && result.bound().isPresent()
                ? "bound " + result.bound().getAsInt()
                : result.verdict().id();
    }
}
