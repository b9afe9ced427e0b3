package dev.interleave.spec;

import dev.interleave.InputException;
import dev.interleave.Mismatch;
import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.Report;
import dev.interleave.Verdict;
import dev.interleave.source.Errors;
import dev.interleave.spec.JsonValue.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The {@code expect} of a check. */
public final class Expectations {
    private static final String CONCURRENCY = "concurrency";
    private static final String OUTCOMES = "outcomes";
    private static final List<String> KEYS = Stream.concat(
                    Arrays.stream(Property.values()).map(Property::id), Stream.of(CONCURRENCY, OUTCOMES))
            .toList();
    private static final List<String> VERDICTS = List.of(Verdict.HOLDS.id(), Verdict.VIOLATED.id());

    /** A verdict, and with {@code holds} perhaps the exact bound. */
    private record Answer(Verdict verdict, OptionalInt bound) {
        boolean isMetBy(PropertyResult result) {
            return result.verdict() == verdict && (bound.isEmpty() || bound.equals(result.bound()));
        }

        @Override
        public String toString() {
            return bound.isPresent() ? "bound " + bound.getAsInt() : verdict.id();
        }
    }

    private final Map<Property, Answer> answers = new EnumMap<>(Property.class);
    private final Optional<Integer> concurrency;
    private final Optional<ExpectedOutcomes> outcomes;

    private Expectations(JsonValue json, Set<Property> asked, Errors errors) {
        json.known("expectation", KEYS, errors);
        for (Property property : Property.values()) {
            json.member(property.id())
                    .ifPresent(answer -> errors.attempt(() -> {
                        if (!asked.isEmpty() && !asked.contains(property)) {
                            throw answer.key()
                                    .position()
                                    .error(property.id() + " is expected, but the option \"property\" leaves it out.");
                        }
                        answers.put(property, answer(property, answer));
                    }));
        }
        concurrency = json.member(CONCURRENCY).flatMap(most -> errors.read(() -> count(most)));
        outcomes = json.member(OUTCOMES).flatMap(list -> errors.read(() -> ExpectedOutcomes.read(list)));
    }

    /** {@code asked} are the properties that the check's options name, if they name any. */
    static Expectations read(JsonValue json, Set<Property> asked) {

        if (json.members().isEmpty()) {
            throw json.position().error("This check expects nothing, so it could not fail.");
        }
        return Errors.collect(errors -> new Expectations(json, asked, errors));
    }

    /** The properties to check; empty if only outcomes are expected. */
    public Set<Property> questions() {
        Set<Property> questions = EnumSet.noneOf(Property.class);
        questions.addAll(answers.keySet());
        if (concurrency.isPresent()) {
            // The figure takes a whole search, and one stops once all that it was asked about is violated.
            questions.addAll(List.of(Property.MUTUAL_EXCLUSION, Property.ASSERTIONS, Property.DEFINED_BEHAVIOR));
        }
        return questions;
    }

    public Optional<ExpectedOutcomes> outcomes() {
        return outcomes;
    }

    /** The expectations that a report on the {@link #questions} does not meet. */
    public List<Mismatch> compare(Report report) {
        List<Mismatch> mismatches = new ArrayList<>();
        answers.forEach((property, expected) -> {
            PropertyResult result =
                    report.result(property).orElse(PropertyResult.unknown(property, "It was not checked."));
            if (!expected.isMetBy(result)) {
                String summary = summary(property.id(), expected, new Answer(result.verdict(), result.bound()));
                mismatches.add(new Mismatch(summary, result.message(), result.trace()));
            }
        });
        OptionalInt most = report.concurrency();
        if (concurrency.isPresent() && !most.equals(OptionalInt.of(concurrency.get()))) {
            String found = most.isPresent() ? Integer.toString(most.getAsInt()) : Verdict.UNKNOWN.id();
            String explanation = most.isPresent() ? "" : "The search ended before it was settled.";
            mismatches.add(new Mismatch(summary(CONCURRENCY, concurrency.get(), found), explanation, Optional.empty()));
        }
        return mismatches;
    }

    private static String summary(String question, Object expected, Object found) {
        return question + ": expected " + expected + ", found " + found;
    }

    private static Answer answer(Property property, JsonValue json) {
        boolean hasBound = property == Property.BOUNDED_WAITING;
        if (hasBound && json.kind() == Kind.NUMBER) {
            return new Answer(Verdict.HOLDS, OptionalInt.of(count(json)));
        }
        if (json.kind() != Kind.STRING || json.text().equals(Verdict.UNKNOWN.id())) {
            throw json.wrongType(hasBound ? "\"holds\", \"violated\" or the bound" : "\"holds\" or \"violated\"");
        }
        if (!VERDICTS.contains(json.text())) {
            throw json.position().locate(InputException.unknownName("verdict", json.text(), VERDICTS));
        }
        Verdict verdict = json.text().equals(Verdict.HOLDS.id()) ? Verdict.HOLDS : Verdict.VIOLATED;
        return new Answer(verdict, OptionalInt.empty());
    }

    private static int count(JsonValue json) {
        if (json.integer() < 0 || json.integer() > Integer.MAX_VALUE) {
            throw json.wrongType("a number from 0 to " + Integer.MAX_VALUE);
        }
        return (int) json.integer();
    }
}
