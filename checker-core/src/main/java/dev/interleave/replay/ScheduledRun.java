package dev.interleave.replay;

import dev.interleave.InputException;
import dev.interleave.Options;
import dev.interleave.Outcome;
import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.Trace;
import dev.interleave.analysis.Facts;
import dev.interleave.check.Projection;
import dev.interleave.check.Questions;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Program;
import dev.interleave.property.Finding;
import dev.interleave.property.LastState;
import dev.interleave.property.Replay;
import dev.interleave.property.Witness;
import dev.interleave.trace.Narrator;
import dev.interleave.trace.Story;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Executes one interleaving that a user has written, and watches the safety properties along it. */
public final class ScheduledRun {
    /** How much of what can follow the last step is searched, to see whether the threads are deadlocked. */
    private static final long STATES_FOR_DEADLOCK = 10_000;

    private static final int MOST_INSTRUCTIONS = 500_000;

    /** How the run went; {@code RunResult} describes the parts. */
    public record Course(
            Trace trace,
            List<PropertyResult> violations,
            Optional<String> obstacle,
            List<String> movable,
            Optional<Outcome> outcome) {}

    private final Facts facts;
    private final Machine machine;
    private final Set<Property> questions;
    private final Replay replay;
    private final Stepping stepping;
    private final Map<Property, Witness> witnesses = new EnumMap<>(Property.class);
    private Optional<String> obstacle = Optional.empty();

    private ScheduledRun(Facts facts, Set<Property> questions) {
        this.facts = facts;
        this.machine = facts.machine();
        this.questions = questions;
        replay = new Replay(facts, new Plan(Plan.Detail.SAFETY));
        stepping = new Stepping(facts, replay);
    }

    public static Course run(Program program, Options options, String schedule) {
        List<Turn> turns = Turn.parse(schedule, program);
        Set<Property> questions = Questions.of(program, options.withProperties());
        Projection all = Projection.of(program, options, List.of());
        return new Stage(program, all.machine().rules())
                .within(program.room(), facts -> new ScheduledRun(facts, questions).follow(turns, all.cells()));
    }

    private Course follow(List<Turn> turns, List<Integer> shownCells) {
        for (int index = 0; index < turns.size() && obstacle.isEmpty(); index++) {
            Turn turn = turns.get(index);
            String heading = "Step " + (index + 1) + " of the schedule, " + turn.text() + ", cannot be taken: ";
            if (!replay.attempt(() -> take(turn))) {
                obstacle = obstacle.map(reason -> heading + reason + ".");
            }
            if (replay.length() > MOST_INSTRUCTIONS) {
                throw new InputException("The schedule takes more than " + MOST_INSTRUCTIONS + " instructions.");
            }
        }
        questions.stream().filter(Property::isSafety).forEach(this::examine);

        List<PropertyResult> violations = new ArrayList<>();
        Trace trace = Narrator.traceVerbatim(machine, replay.schedule());
        for (Witness witness : witnesses.values()) {
            Story story = Narrator.narrateVerbatim(machine, witness);
            violations.add(PropertyResult.violated(witness.property(), story.message(), story.trace()));
            trace = witness.schedule().size() == replay.length()
                            && trace.endings().isEmpty()
                    ? story.trace()
                    : trace;
        }
        Projection projection = new Projection(machine, shownCells);
        Optional<Outcome> outcome = replay.hasEnded()
                ? Optional.of(projection.outcome(projection.read(replay.state()), trace))
                : Optional.empty();
        return new Course(trace, violations, obstacle, movable(), outcome);
    }

    /** Notes violations that may be over by the end. A deadlock lasts. */
    private void watch() {
        for (Property property : questions) {
            if (property.isSafety() && property != Property.DEADLOCK_FREEDOM && !witnesses.containsKey(property)) {
                examine(property);
            }
        }
    }

    private void examine(Property property) {
        if (new LastState(replay, STATES_FOR_DEADLOCK).examine(property) instanceof Finding.Violation violation) {
            witnesses.put(property, violation.witness());
        }
    }

    /** Sets {@link #obstacle} if it cannot. */
    private boolean take(Turn turn) {
        if (turn.thread(facts.program()).isEmpty()) {
            return refuse("no such thread has been started");
        }
        MachineThread thread = turn.thread(facts.program()).get();
        Move move = new Move(turn.kind(), thread.number(), turn.choices());
        watch();
        if (turn.kind() != Move.Kind.STEP) {
            return replay.take(move) > 0 || refuse(move);
        } else if (stepping.compute(thread) && stepping.isSpent(thread)) {
            return fits(move, List.of());
        }
        watch();
        List<Integer> alternatives = replay.lookahead().alternatives(move);
        if (replay.take(move) == 0) {
            return refuse(move);
        } else if (!fits(move, alternatives)) {
            return false;
        }
        watch();
        stepping.compute(thread);
        return true;
    }

    private boolean fits(Move move, List<Integer> alternatives) {
        if (move.choices().size() > alternatives.size()) {
            return refuse(alternatives.isEmpty() ? "it makes no choice" : "it makes fewer choices than that");
        }
        for (int i = 0; i < move.choices().size(); i++) {
            if (move.choices().get(i) >= alternatives.get(i)) {
                return refuse("its alternatives are numbered from 0 to " + (alternatives.get(i) - 1));
            }
        }
        return true;
    }

    private boolean refuse(Move move) {
        return refuse(Narrator.obstacle(machine, replay.schedule(), move));
    }

    private boolean refuse(String reason) {
        obstacle = Optional.of(reason);
        return false;
    }

    /** The steps that could come next, as a schedule would write them. Nothing forces a spurious wake-up or a crash. */
    private List<String> movable() {
        List<String> movable = new ArrayList<>();
        if (!replay.hasFailed() && !replay.hasEnded()) {
            for (MachineThread thread : facts.program().threads()) {
                if (stepping.canMove(thread)) {
                    movable.add(thread.name());
                }
                if (machine.buffers().size(replay.state(), thread.number()) > 0) {
                    movable.add(thread.name() + ":flush");
                }
            }
        }
        return movable;
    }
}
