package dev.interleave.property;

import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Family;
import dev.interleave.codegen.Effects;
import dev.interleave.codegen.Increments;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Routine;
import dev.interleave.machine.State;
import dev.interleave.machine.StoreBuffers;
import dev.interleave.search.CanonicalHeap;
import dev.interleave.search.Gaps;
import dev.interleave.search.ReferenceStepper;
import dev.interleave.search.Stride;
import dev.interleave.search.Turns;
import dev.interleave.search.Whereabouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** One run on the reference interpreter, with real integers. Nothing is reported that has not happened in one. */
public final class Replay {
    /** A step that is to fail does so within this many instructions, or has gone another way. */
    private static final int LONGEST_STRIDE = 1 << 20;

    /**
     * A step that was taken.
     *
     * @param waiting the threads that have a request pending after it
     */
    record Taken(Move move, boolean enters, long waiting) {}

    private final Facts facts;
    private final Plan plan;
    private final ReferenceStepper stepper;
    private final Whereabouts whereabouts;
    private final Turns turns;
    private final Optional<CanonicalHeap> heap;
    private final List<Gaps> counters = new ArrayList<>();
    private final List<Taken> taken = new ArrayList<>();
    private final long waitingAtStart;
    private PlainState state;
    private Optional<Failure> failure = Optional.empty();

    public Replay(Facts facts, Plan plan) {
        this.facts = facts;
        this.plan = plan;
        stepper = new ReferenceStepper(facts, plan);
        whereabouts = new Whereabouts(facts, stepper);
        turns = new Turns(facts.machine(), whereabouts);
        for (Family family : plan.renamed()) {
            counters.add(new Gaps(facts, stepper, family));
        }
        heap = CanonicalHeap.of(facts, stepper);
        state = stepper.initialState();
        facts.program().threads().stream()
                .filter(thread -> thread.routine().kind() != Routine.Kind.SPAWNED)
                .forEach(thread -> step(state, thread.number()));
        arrangeHeap(state);
        waitingAtStart = waiting();
    }

    private long step(PlainState changed, int thread) {
        return stepper.step(changed, thread, Increments.IGNORED);
    }

    /** Takes some steps, and takes them back unless all goes well. */
    public boolean attempt(BooleanSupplier steps) {
        PlainState before = state;
        Optional<Failure> failed = failure;
        int count = taken.size();
        if (steps.getAsBoolean()) {
            return true;
        }
        state = before;
        failure = failed;
        taken.subList(count, taken.size()).clear();
        return false;
    }

    void arrangeHeap(State changed) {
        heap.ifPresent(it -> it.arrange(changed));
    }

    /**
     * A fused step goes round an endless local loop thousands of times, as when a thread spins on a cell that no other
     * writes. Once a state has come again, which Brent's method notices, the whole laps that are left are skipped.
     */
    boolean follow(Stride stride) {
        boolean fails = stride.instructions() == Stride.UNTIL_FAILURE;
        List<Integer> choices = stride.move().choices();
        int left = fails ? LONGEST_STRIDE : stride.instructions();
        PlainState mark = state;
        int leftAtMark = left;
        for (int steps = 1; left > 0 && failure.isEmpty(); steps++) {
            int instructions = take(new Move(stride.move().kind(), stride.move().thread(), choices));
            if (instructions == 0) {
                return false;
            }
            left -= instructions;
            choices = choices.subList(taken.get(taken.size() - 1).move.choices().size(), choices.size());
            if (choices.isEmpty() && state.hasSameValues(mark)) {
                left %= leftAtMark - left;
            } else if (Integer.bitCount(steps) == 1) {
                mark = state;
                leftAtMark = left;
            }
        }
        return failure.isPresent() == fails;
    }

    /** Takes one step, and gives how many instructions it had: 0 if it cannot be taken. */
    public int take(Move move) {
        if (failure.isPresent() || whereabouts.hasEnded(state)) {
            return 0;
        }
        PlainState next = state.copy();
        if (move.kind() != Move.Kind.STEP) {
            return happen(move, next);
        } else if (lookahead().isBarred(move.thread())) {
            return 0;
        }
        next.willChoose(move.choices());
        long effects = Effects.pack(0, 1);
        try {
            effects = step(next, move.thread());
        } catch (Failure stopped) {
            failure = Optional.of(stopped);
        }
        if (effects == Effects.BLOCKED) {
            return 0;
        }
        List<Integer> made = move.choices().subList(0, move.choices().size() - next.choicesLeft());
        if (failure.isEmpty()) {
            turns.stepped(next, move.thread(), whereabouts.pc(state, move.thread()));
            arrangeHeap(next);
            state = next;
        }
        boolean enters = (Effects.flags(effects) & Effects.ENTERS) != 0;
        taken.add(new Taken(new Move(move.thread(), List.copyOf(made)), enters, waiting()));
        return Effects.instructions(effects);
    }

    private int happen(Move move, PlainState next) {
        if (!facts.machine().environment().apply(next, move, stepper.finished(move.thread()))) {
            return 0;
        }
        arrangeHeap(next);
        state = next;
        taken.add(new Taken(move, false, waiting()));
        return 1;
    }

    private long waiting() {
        return IntStream.range(0, threadCount())
                .filter(thread -> is(state, thread, Whereabouts.WAITING))
                .mapToLong(thread -> 1L << thread)
                .sum();
    }

    public boolean hasFailed() {
        return failure.isPresent();
    }

    public boolean hasEnded() {
        return whereabouts.hasEnded(state);
    }

    /** Where a thread stands in the last state. */
    public int pc(int thread) {
        return whereabouts.pc(state, thread);
    }

    /** How many steps have been taken. */
    public int length() {
        return taken.size();
    }

    /** From the last state. */
    public Lookahead lookahead() {
        return lookahead(state);
    }

    Lookahead lookahead(PlainState from) {
        return new Lookahead(facts, stepper, whereabouts, turns, from);
    }

    int threadCount() {
        return facts.program().threads().size();
    }

    boolean is(State at, int thread, int marks) {
        return (whereabouts.marks(at, thread) & marks) != 0;
    }

    StoreBuffers buffers() {
        return facts.machine().buffers();
    }

    /** Whether the last step failed in this way, or an invariant or final condition does in the last state. */
    boolean endsIn(Failure.Kind kind) {
        return failure.isPresent() ? failure.get().kind() == kind : lookahead().observes(kind);
    }

    /** The threads that have a request pending once this many steps have been taken. */
    long waitingAfter(int steps) {
        return steps == 0 ? waitingAtStart : taken.get(steps - 1).waiting;
    }

    List<Taken> taken() {
        return taken;
    }

    public List<Move> schedule() {
        return taken.stream().map(Taken::move).toList();
    }

    /** The last state. Later steps leave it as it is. */
    public PlainState state() {
        return state;
    }

    Facts facts() {
        return facts;
    }

    Plan plan() {
        return plan;
    }

    Whereabouts whereabouts() {
        return whereabouts;
    }

    List<Gaps> counters() {
        return counters;
    }
}
