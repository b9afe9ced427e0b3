package dev.interleave.specs.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.SearchControl;
import dev.interleave.Verdict;
import dev.interleave.check.Checks;
import dev.interleave.check.Findings;
import dev.interleave.machine.Program;
import dev.interleave.specs.Comparison;
import dev.interleave.specs.FinalValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Compares the compiled engine with the reference on one sample. Many samples with a few searches each find more than few
 * with all, so the sample picks the reduction and the properties.
 */
final class Agreement {
    static final List<Property> WITHOUT_SECTIONS = List.of(
            Property.DEADLOCK_FREEDOM,
            Property.ASSERTIONS,
            Property.DEFINED_BEHAVIOR,
            Property.RACE_FREEDOM,
            Property.TERMINATION);

    private final Sample sample;
    private final Program program;
    private final Dice dice;
    private final BiConsumer<String, Object> tally;
    private final List<Property> properties;
    private final Findings reference;
    private final Comparison comparison;

    /** The tally is given a label and a value for each thing that was compared. */
    Agreement(Sample sample, BiConsumer<String, Object> tally) {
        this.sample = sample;
        this.tally = tally;
        program = sample.program();
        dice = new Dice(new Random(sample.source().hashCode()));
        properties = sample.source().contains("critical") ? List.of(Property.values()) : WITHOUT_SECTIONS;
        reference = Checks.runUnsliced(program, sample.onReference().withProperties(properties));
        comparison = new Comparison(side(reference), tally);
    }

    void require() {
        tally.accept("complete", isComplete(reference));
        // Watching for races keeps steps apart, so most searches do without.
        compare(
                dice.pick(List.of(Reduction.values())),
                properties.stream()
                        .filter(property -> property != Property.RACE_FREEDOM || program.hasMain() || dice.percent(20))
                        .toList());
        // The fewer properties a search is for, the more it may fuse and reduce.
        compare(
                dice.pick(List.of(Reduction.ALL, Reduction.ALL, Reduction.POR, Reduction.SYMMETRY)),
                dice.percent(50)
                        ? properties.stream().filter(Property::isSafety).toList()
                        : List.of(dice.pick(properties)));
        if (!program.hasMain() && isComplete(reference) && dice.percent(15)) {
            compareOutcomes();
        }
    }

    private void compare(Reduction reduction, List<Property> asked) {
        Options options = sample.with(reduction).withProperties(asked);
        Findings found = Checks.run(program, options, SearchControl.silent());
        comparison.require(side(found), String.join(" ", options.toArguments()));
    }

    private Comparison.Side side(Findings findings) {
        return new Comparison.Side(
                findings.results(), findings.concurrency(), isComplete(findings) && !program.hasMain());
    }

    private void compareOutcomes() {
        // What a loop prints may have no end.
        boolean ends = comparison.expected(Property.TERMINATION).verdict() == Verdict.HOLDS
                && !sample.source().contains("while");
        List<String> names = new ArrayList<>(List.of("x", "y", "a[0]", "a[1]"));
        names.addAll(sample.source().contains("owner") ? List.of("owner", "flag[0]") : List.of());
        names.addAll(ends ? List.of("output") : List.of());
        Optional<Set<String>> expected = FinalValues.of(sample.model(), sample.onReference(), names);
        if (expected.isPresent()) {
            tally.accept("outcomes", Math.min(expected.get().size(), 2));
            assertThat(FinalValues.of(sample.model(), sample.with(Reduction.ALL), names))
                    .as("the outcomes")
                    .isEqualTo(expected);
        }
    }

    private static boolean isComplete(Findings findings) {
        return findings.states() <= Sample.MOST_STATES;
    }
}
