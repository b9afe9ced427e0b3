package dev.interleave.specs.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.PropertyResult;
import dev.interleave.Report;
import dev.interleave.Verdict;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.property.Examiner;
import dev.interleave.property.Finding;
import dev.interleave.search.Crew;
import dev.interleave.search.ReferenceStepper;
import dev.interleave.search.Resources;
import dev.interleave.search.Search;
import java.util.Optional;
import java.util.Set;

/**
 * Tests a report that rests on renamed counters against the first states of a search on real integers, which is put
 * together here from the reference engine and a plan that renames nothing.
 *
 * <p>A cycle in which a counter grows never closes on real integers. So a second search keeps every gap up to the largest
 * cap, where a check starts from the smallest; the interpreter confirms on real integers whatever that one finds.
 */
final class ConcreteSearch {
    private static final long MOST_STATES = 6_000;

    private ConcreteSearch() {}

    static boolean renamesCounters(Report report) {
        return report.assumptions().stream().anyMatch(assumption -> assumption.contains("never overflow"));
    }

    /** The report must not be about races. */
    static void requireNothingMissed(Program program, Report report, Tally tally) {
        Facts facts = new Facts(new Machine(program, Rules.of(report.options(), false)));
        Plan concrete = new Plan(Plan.Detail.WAITING);
        tally.count("counter comparisons");
        compare(facts, concrete, report, "real integers", tally);
        Plan finest = concrete.withRenamed(Set.copyOf(facts.counters().families()), Plan.LARGEST_CAP);
        compare(facts, finest, report, "the largest cap", tally);
    }

    private static void compare(Facts facts, Plan plan, Report report, String values, Tally tally) {
        try (Crew crew = new Crew(1)) {
            Search search = new Search(
                    facts, plan, new ReferenceStepper(facts, plan), true, crew, new Resources(Optional.empty()));
            while (!search.isComplete() && search.states() <= MOST_STATES) {
                assertThat(search.advance()).isEmpty();
            }
            Examiner examiner = new Examiner(facts, plan, search.graph(), crew);
            for (PropertyResult result : report.results()) {
                Finding finding = examiner.examine(result.property());
                String question = result.property().id() + " with " + values;
                if (finding instanceof Finding.Violation) {
                    assertThat(result.verdict()).as("violated: %s", question).isNotEqualTo(Verdict.HOLDS);
                    tally.count(
                            "violated with " + values + ", " + result.verdict().id() + " in the report");
                } else if (finding instanceof Finding.Bound bound && result.verdict() == Verdict.HOLDS) {
                    assertThat(result.bound().orElseThrow()).as(question).isGreaterThanOrEqualTo(bound.overtakes());
                    tally.count("bounds tested with " + values);
                } else if (result.verdict() == Verdict.HOLDS) {
                    tally.count("holds tested with " + values);
                }
            }
            if (plan.renamed().isEmpty() && report.concurrency().isPresent()) {
                assertThat(report.concurrency().getAsInt())
                        .as("concurrency with %s", values)
                        .isGreaterThanOrEqualTo(search.mostInside());
            }
        }
    }
}
