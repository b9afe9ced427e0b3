package dev.interleave.check;

import dev.interleave.Diagnostic;
import dev.interleave.Options;
import dev.interleave.PropertyResult;
import dev.interleave.Verdict;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.search.Limit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The outcome of a check.
 *
 * @param program with the threads that its runs turned out to have
 * @param states with {@code transitions}, those of its last search
 * @param limit what stopped that search, if anything did
 */
public record Findings(
        Program program,
        List<Diagnostic> warnings,
        List<PropertyResult> results,
        OptionalInt concurrency,
        List<String> assumptions,
        long states,
        long transitions,
        Optional<Limit> limit) {
    /** Those of a check that was stopped before its search began. */
    static Findings none(Program program, Options options, Limit limit) {
        String reason = Wording.stoppedAtOnce(limit);
        return new Findings(
                program,
                List.of(),
                Questions.of(program, options).stream()
                        .map(property -> PropertyResult.unknown(property, reason))
                        .toList(),
                OptionalInt.empty(),
                Wording.assumptions(program, Rules.of(options, false), Set.of()),
                0,
                0,
                Optional.of(limit));
    }

    /** With the violations that an earlier search found, where this one did not get as far. */
    Findings keeping(List<PropertyResult> earlier) {
        return withViolations(earlier, result -> result.verdict() == Verdict.UNKNOWN);
    }

    /** With the violations among some other results in place of those of its own that may be replaced. */
    Findings withViolations(List<PropertyResult> others, Predicate<PropertyResult> replaceable) {
        return with(
                results.stream()
                        .map(result -> others.stream()
                                .filter(other ->
                                        other.property() == result.property() && other.verdict() == Verdict.VIOLATED)
                                .filter(other -> replaceable.test(result))
                                .findFirst()
                                .orElse(result))
                        .toList(),
                assumptions);
    }

    Findings with(List<PropertyResult> otherResults, List<String> otherAssumptions) {
        return new Findings(program, warnings, otherResults, concurrency, otherAssumptions, states, transitions, limit);
    }

    Findings withConcurrency(OptionalInt other) {
        return new Findings(program, warnings, results, other, assumptions, states, transitions, limit);
    }
}
