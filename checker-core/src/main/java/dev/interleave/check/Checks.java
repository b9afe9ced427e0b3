package dev.interleave.check;

import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.SearchControl;
import dev.interleave.Step;
import dev.interleave.Verdict;
import dev.interleave.machine.Program;
import dev.interleave.search.Resources;
import java.util.List;

/** A check as the API offers it. A run that needs a spurious wake-up is shown only if no other is found. */
public final class Checks {
    /** How far to look for that other run. */
    private static final long STATES_WITHOUT_WAKEUPS = 300_000;

    private Checks() {}

    public static Findings run(Program program, Options options, SearchControl control) {
        Resources resources = new Resources(options.timeout(), control);
        Findings findings = SlicedVerification.run(program, options, resources);
        List<Property> spurious = findings.results().stream()
                .filter(Checks::needsSpuriousWakeup)
                .map(PropertyResult::property)
                .toList();
        if (spurious.isEmpty()) {
            return findings;
        }
        Options without = options.withSpuriousWakeups(false)
                .withProperties(spurious)
                .withMaxStates(
                        Math.min(STATES_WITHOUT_WAKEUPS, options.maxStates().orElse(Long.MAX_VALUE)));
        return findings.withViolations(
                SlicedVerification.run(program, without, resources).results(), result -> true);
    }

    /** Keeps every value of a program, as a reference for what its slice answers. */
    public static Findings runUnsliced(Program program, Options options) {
        return Verification.ofWhole(program, options, new Resources(options.timeout()));
    }

    private static boolean needsSpuriousWakeup(PropertyResult result) {
        return result.verdict() == Verdict.VIOLATED
                && result.trace().stream()
                        .flatMap(trace -> trace.steps().stream())
                        .anyMatch(step -> step.kind() == Step.Kind.SPURIOUS_WAKEUP);
    }
}
