package dev.interleave.replay;

import dev.interleave.Step;
import dev.interleave.Trace;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Heap;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Program;
import dev.interleave.machine.Room;
import dev.interleave.machine.Variable;
import dev.interleave.property.Refutation;
import dev.interleave.property.Replay;
import dev.interleave.spec.ExportedStep;
import dev.interleave.spec.ExportedTrace;
import dev.interleave.trace.Narrator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Takes the steps of an exported trace again, and throws a {@link Refutation} at the first that is not as it says. */
final class TraceReplay {
    private final ExportedTrace exported;
    private final Stage stage;
    /** With the trace's room. It numbers the threads of {@link #moves}. */
    private final Program program;

    private final List<Move> moves = new ArrayList<>();
    /** The index of each move's first step, and then of the first step that is in no move. */
    private final List<Integer> firstSteps = new ArrayList<>();

    private final Trace trace;

    TraceReplay(ExportedTrace exported, Stage stage) {
        this.exported = exported;
        this.stage = stage;
        program = stage.program().with(room(exported.room(), stage.program()));
        readMoves();
        trace = on(stage, this::follow);
    }

    private static Room room(Trace.Room stated, Program program) {
        if (stated.pools().size() != program.pools().size()) {
            throw new Refutation("its \"room\" is not for the allocations of this model", 0);
        }
        Map<Integer, Room.Pool> pools = new HashMap<>();
        for (Variable pool : program.pools()) {
            Trace.Pool size = stated.pools().get(pool.number());
            if ((long) size.blocks() * size.elements() > Math.max(1, Heap.MOST_CELLS / Math.max(1, pool.cellCount()))) {
                throw new Refutation("its \"room\" is larger than any search has", 0);
            }
            pools.put(pool.number(), new Room.Pool(size.blocks(), size.elements(), false));
        }
        return new Room(stated.threads(), pools);
    }

    /** As far as the first step of a thread that does not exist. */
    private void readMoves() {
        List<String> names = program.threads().stream().map(MachineThread::name).toList();
        List<ExportedStep> steps = exported.steps();
        int index = 0;
        while (index < steps.size() && names.contains(steps.get(index).thread())) {
            ExportedStep first = steps.get(index);
            firstSteps.add(index);
            List<Integer> choices = new ArrayList<>();
            do {
                choices.addAll(steps.get(index++).choices());
            } while (index < steps.size() && steps.get(index).continues());
            moves.add(new Move(Move.Kind.of(first.kind()), names.indexOf(first.thread()), choices));
        }
        firstSteps.add(index);
    }

    private Trace follow(Facts facts, List<Move> schedule) {
        Replay replay = new Replay(facts, new Plan(Plan.Detail.SAFETY));
        int count = 0;
        while (count < schedule.size() && replay.take(schedule.get(count)) > 0) {
            count++;
        }
        List<Move> taken = schedule.subList(0, count);
        Trace actual = Narrator.traceVerbatim(facts.machine(), taken);
        int next = firstSteps.get(count);
        compare(actual.steps(), exported.steps().subList(0, next));
        if (count < schedule.size()) {
            throw at(next, "cannot be taken: " + Narrator.obstacle(facts.machine(), taken, schedule.get(count)));
        } else if (next < exported.steps().size()) {
            throw at(next, "cannot be taken: there is no such thread");
        }
        return actual;
    }

    private void compare(List<Step> actual, List<ExportedStep> stated) {
        int common = Math.min(actual.size(), stated.size());
        for (int index = 0; index < common; index++) {
            Optional<String> difference = stated.get(index).differenceFrom(actual.get(index));
            if (difference.isPresent()) {
                throw at(index, "is not what the report says: " + difference.get());
            }
        }
        if (actual.size() > common) {
            throw at(common - 1, "is not the last of its atomic block");
        } else if (stated.size() > common) {
            throw at(common, "is not in one atomic block with the step before");
        }
    }

    private Refutation at(int index, String fault) {
        return new Refutation(
                "steps[" + index + "], by " + exported.steps().get(index).thread() + ", " + fault, index);
    }

    /** Does something with the moves, on a program that has the same steps. */
    <T> T on(Stage other, BiFunction<Facts, List<Move>, T> action) {
        return other.within(
                program.room(), facts -> action.apply(facts, Stage.renumber(moves, program, facts.program())));
    }

    /** The same, on the program that the steps were compared with. */
    <T> T on(BiFunction<Facts, List<Move>, T> action) {
        return on(stage, action);
    }

    Program program() {
        return program;
    }

    /** The steps as they were taken, with nothing said about where they lead. */
    Trace trace() {
        return trace;
    }

    /** The first move of the cycle that the trace must have. */
    int cycleStart() {
        int step = exported.cycleStart().orElseThrow(() -> new Refutation("it has no cycle"));
        if (!firstSteps.contains(step)) {
            throw new Refutation("its cycle starts past its end, or inside an atomic block");
        }
        return firstSteps.indexOf(step);
    }

    void requireFinite() {
        if (exported.cycleStart().isPresent()) {
            throw new Refutation("it has a cycle, and should be finite");
        }
    }
}
