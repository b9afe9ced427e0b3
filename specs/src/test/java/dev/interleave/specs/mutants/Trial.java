package dev.interleave.specs.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Checker;
import dev.interleave.Engine;
import dev.interleave.MemoryModel;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.Queues;
import dev.interleave.Reduction;
import dev.interleave.Replayer;
import dev.interleave.Report;
import dev.interleave.Verdict;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.specs.Comparison;
import dev.interleave.specs.FinalValues;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** The searches that one mutant is put through. Its text is the seed, so a failure can be repeated alone. */
final class Trial {
    private static final long MOST_STATES = 12_000;
    private static final Set<Property> ABOUT_SECTIONS =
            Set.of(Property.MUTUAL_EXCLUSION, Property.PROGRESS, Property.STARVATION_FREEDOM, Property.BOUNDED_WAITING);

    private final Mutant mutant;
    private final Tally tally;
    private final Random random;

    Trial(Mutant mutant, Tally tally) {
        this.mutant = mutant;
        this.tally = tally;
        random = new Random(mutant.source().hashCode());
    }

    /** Every reduction against the reference engine and, for one mutant in three, again on another machine. */
    void compareEngines() {
        compiled(mutant.sized(2)).ifPresent(program -> {
            int verdicts = compareEngines(program, mutant.sized(2), List.of(Reduction.values()));
            tally.count(verdicts > 0 ? "compared" : "nothing to compare");
            if (random.nextInt(3) == 0) {
                Options other = otherMachine();
                mutant.program(other).ifPresent(it -> compareEngines(it, other, List.of(Reduction.ALL)));
            }
        });
    }

    /** The default engine against real integers and, for one mutant in ten, again on another machine. */
    void compareCounters() {
        compiled(mutant.sized(2)).ifPresent(program -> {
            boolean renamed = compareCounters(program, mutant.sized(2));
            tally.count(renamed ? "compared" : "nothing renamed");
            if (renamed && random.nextInt(10) == 0) {
                Options other = otherMachine();
                mutant.program(other).ifPresent(it -> compareCounters(it, other));
            }
        });
    }

    private Optional<Program> compiled(Options options) {
        Optional<Program> program = mutant.program(options);
        tally.count("made");
        tally.count(program.isPresent() ? "compiled" : "not compiled");
        return program;
    }

    private Options otherMachine() {
        boolean queues = mutant.source().matches("(?s).*\\n\\w* ?(semaphore|monitor|mutex) .*");
        Options other = queues && random.nextBoolean()
                ? mutant.sized(2 + random.nextInt(2)).withQueues(Queues.FIFO)
                : random.nextBoolean() && mutant.sized(3).threads().isPresent()
                        ? mutant.sized(3)
                        : mutant.sized(2).withMemory(MemoryModel.TSO);
        tally.count("again with " + String.join(" ", other.without("workers").toArguments()));
        return other;
    }

    private int compareEngines(Program program, Options machine, List<Reduction> reductions) {
        List<Property> all = properties(program);
        Report reference = check(machine.withEngine(Engine.REFERENCE)
                .withReduction(Reduction.NONE)
                .withProperties(all));
        Comparison comparison = new Comparison(side(reference), (label, value) -> {
            if (label.equals("verdicts")) {
                tally.count("verdicts " + ((List<?>) value).get(1));
            }
        });
        // Watching for races keeps steps apart, so models do without.
        Options together = machine.withProperties(program.hasMain() ? all : withoutRaces(all));
        int verdicts = 0;
        for (Reduction reduction : reductions) {
            Report report = check(together.withReduction(reduction));
            verdicts += compare(comparison, report);
            if (reduction == Reduction.ALL) {
                confirm(program, report);
                noteUnknown(report);
            }
        }
        // The fewer properties a search is for, the more it may fuse and reduce.
        for (Property property : random.nextInt(8) == 0 ? all : List.of(all.get(random.nextInt(all.size())))) {
            tally.count("searches for one property");
            verdicts += compare(comparison, check(machine.withProperties(property)));
        }
        if (comparison.expected(Property.TERMINATION).verdict() == Verdict.HOLDS) {
            compareOutcomes(machine.withMaxStates(MOST_STATES));
        }
        return verdicts;
    }

    private int compare(Comparison comparison, Report report) {
        return comparison.require(side(report), report.options().toString());
    }

    private boolean compareCounters(Program program, Options machine) {
        Report report = check(machine.withProperties(withoutRaces(properties(program))));
        noteUnknown(report);
        if (ConcreteSearch.renamesCounters(report)) {
            confirm(program, report);
        }
        return ConcreteSearch.renamesCounters(report);
    }

    /** A replay runs on real integers, so it also shows that what was found with renamed counters is real. */
    private void confirm(Program program, Report report) {
        if (report.results().stream().anyMatch(result -> result.trace().isPresent())) {
            tally.count("reports replayed");
            assertThat(report.toText()).isNotBlank();
            assertThat(Replayer.replay("report.json", report.toJson()).refusal())
                    .as("the replay of %s", report.options())
                    .isEmpty();
        }
        if (ConcreteSearch.renamesCounters(report) && !program.hasMain()) {
            ConcreteSearch.requireNothingMissed(program, report, tally);
        }
    }

    private void compareOutcomes(Options options) {
        Optional<Set<String>> expected =
                FinalValues.of(mutant.model(), options.withEngine(Engine.REFERENCE), List.of());
        if (expected.isPresent()) {
            tally.count("outcome sets compared");
            assertThat(FinalValues.of(mutant.model(), options, List.of()))
                    .as("the outcomes with %s", options)
                    .isEqualTo(expected);
        }
    }

    private Report check(Options options) {
        tally.count("searches");
        return Checker.check(mutant.model(), options.withMaxStates(MOST_STATES));
    }

    private void noteUnknown(Report report) {
        List<PropertyResult> unknown = report.results().stream()
                .filter(result -> result.verdict() == Verdict.UNKNOWN)
                .toList();
        if (!unknown.isEmpty()) {
            tally.note("unknown: %s, with %s: %s. %s"
                    .formatted(
                            mutant,
                            report.options().withProperties(),
                            unknown.stream()
                                    .map(result -> result.property().id())
                                    .toList(),
                            unknown.get(0).message()));
        }
    }

    private static Comparison.Side side(Report report) {
        boolean complete = report.statistics().states() <= MOST_STATES && !report.isProgram();
        return new Comparison.Side(report.results(), report.concurrency(), complete);
    }

    private static List<Property> properties(Program program) {
        boolean sections = program.routines().stream().anyMatch(Routine::isContender);
        return Stream.of(Property.values())
                .filter(property -> sections || !ABOUT_SECTIONS.contains(property))
                .toList();
    }

    private static List<Property> withoutRaces(List<Property> properties) {
        return properties.stream().filter(it -> it != Property.RACE_FREEDOM).toList();
    }
}
