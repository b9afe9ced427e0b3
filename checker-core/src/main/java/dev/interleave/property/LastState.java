package dev.interleave.property;

import dev.interleave.Property;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Machine;
import dev.interleave.search.Crew;
import dev.interleave.search.Growth;
import dev.interleave.search.ReferenceStepper;
import dev.interleave.search.Resources;
import dev.interleave.search.Search;
import dev.interleave.search.Sighting;
import dev.interleave.search.StateGraph;
import java.util.List;
import java.util.Optional;

/**
 * Whether the state that a replay has reached violates a safety property. For a deadlock that takes a search of what
 * can follow it, since threads that spin, or that wait while others run on, may yet be let through.
 */
public final class LastState {
    private final Replay replay;
    private final Facts facts;
    private final long mostStates;

    /** A search that would need more than {@code mostStates} leaves a {@link Finding.Doubt}. */
    public LastState(Replay replay, long mostStates) {
        this.replay = replay;
        this.facts = replay.facts();
        this.mostStates = mostStates;
    }

    public Finding examine(Property property) {
        return switch (property) {
            case MUTUAL_EXCLUSION -> finding(Exclusion.breach(replay));
            case ASSERTIONS -> finding(Failures.failure(replay, property, Failure.Kind.ASSERTION));
            case DEFINED_BEHAVIOR -> finding(Failures.failure(replay, property, Failure.Kind.UNDEFINED_BEHAVIOR));
            case RACE_FREEDOM -> finding(Races.race(replay));
            case DEADLOCK_FREEDOM -> replay.hasFailed() || replay.hasEnded() ? new Finding.Clear() : deadlock();
            default -> throw new IllegalArgumentException(property.id() + " shows in no single state");
        };
    }

    private static Finding finding(Optional<Witness> witness) {
        return witness.<Finding>map(Finding.Violation::new).orElseGet(Finding.Clear::new);
    }

    /** Renaming counters only adds continuations, so it can hide a deadlock but never invent one. */
    private Finding deadlock() {
        Resources resources = new Resources(Optional.empty());
        try (Crew crew = new Crew(1)) {
            for (Plan plan = replay.plan().renamingAlso(Growth.inRandomRun(facts, resources));
                    plan.cap() <= Plan.LARGEST_CAP; ) {
                ReferenceStepper stepper = ReferenceStepper.resuming(facts, plan, replay.state());
                Search search = new Search(facts, plan, stepper, true, crew, resources);
                Optional<Finding> finding = explore(search, plan);
                if (finding.isPresent()) {
                    return finding.get();
                }
                plan = search.revisions().outgrown().isEmpty()
                        ? plan.withRenamed(plan.renamed(), 2 * plan.cap())
                        : plan.renamingAlso(search.revisions().outgrown());
            }
        }
        return new Finding.Doubt();
    }

    /** Empty if counters need to be renamed, or renamed more finely. */
    private Optional<Finding> explore(Search search, Plan plan) {
        for (long checkpoint = 0; ; ) {
            boolean spent = search.advance().isPresent() || search.states() > mostStates;
            boolean outgrown = !search.revisions().outgrown().isEmpty();
            boolean escapes = search.isComplete() || surelyEnds(search);
            if (spent || outgrown || escapes || search.states() > checkpoint) {
                checkpoint = 2 * search.states();
                StateGraph graph = search.graph();
                Optional<List<Integer>> stuck =
                        new Deadlock(graph, new PathFinder(graph), new Judge(facts, plan, graph)).atRoot(replay);
                if (stuck.isPresent()) {
                    return Optional.of(
                            new Finding.Violation(Judge.finite(Property.DEADLOCK_FREEDOM, replay, stuck.get())));
                }
            }
            if (escapes && plan.renamed().isEmpty()) {
                return Optional.of(new Finding.Clear());
            } else if (escapes || outgrown) {
                return Optional.empty();
            } else if (spent) {
                return Optional.of(new Finding.Doubt());
            }
        }
    }

    /** An end that may have needed a spurious wake-up or a crash is no way out. */
    private boolean surelyEnds(Search search) {
        Machine machine = facts.machine();
        return (search.sightings() & Sighting.ENDED) != 0
                && !machine.wakesSpuriously()
                && machine.rules().crashes() == 0;
    }
}
