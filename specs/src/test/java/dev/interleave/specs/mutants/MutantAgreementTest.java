package dev.interleave.specs.mutants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.Checker;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.Report;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A small sample of what {@link MutantRun} does. */
class MutantAgreementTest {
    private final Tally tally = new Tally(note -> {});

    private void run(List<Mutant> mutants, Consumer<Trial> comparison) {
        assertThat(mutants).allSatisfy(mutant -> comparison.accept(new Trial(mutant, tally)));
    }

    @Test
    void everyReductionGivesTheAnswersOfTheReference() {
        run(Population.ofCatalogue().subList(0, 12), Trial::compareEngines);

        assertThat(tally.of("compared")).isGreaterThan(6);
        assertThat(tally.of("verdicts HOLDS")).isPositive();
        assertThat(tally.of("verdicts VIOLATED")).isPositive();
    }

    @Test
    void renamingCountersMissesNothingThatRealIntegersShow() {
        run(Mutator.firstOrder(Mutant.ofEntry("ticket-lock")), Trial::compareCounters);

        assertThat(tally.of("holds tested with real integers")).isPositive();
        assertThat(tally.of("bounds tested with real integers")).isPositive();
        assertThat(tally.of("violated with real integers, violated in the report"))
                .isPositive();
    }

    @Test
    void theConcreteSearchRefutesTheReportOfAnotherModel() {
        Mutant correct = Mutant.ofEntry("bakery");
        Options options = correct.sized(2).withProperties(Property.MUTUAL_EXCLUSION);
        Report report = Checker.check(correct.model(), options);

        assertThatThrownBy(() -> ConcreteSearch.requireNothingMissed(
                        Mutant.ofEntry("bakery-no-choosing").program(options).orElseThrow(), report, tally))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("violated: mutual-exclusion with real integers");
    }
}
