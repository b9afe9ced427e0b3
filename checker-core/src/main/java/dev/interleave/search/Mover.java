package dev.interleave.search;

import dev.interleave.codegen.Effects;
import dev.interleave.codegen.Layout;
import dev.interleave.codegen.PackedState;
import dev.interleave.codegen.Stepper;
import dev.interleave.machine.Environment;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Routine;
import dev.interleave.source.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the moves of one state, each with all its cases and choices, and appends where they lead. */
final class Mover {
    /** A node of the graph must have room to count these, and the moves of the environment. */
    private static final int MOST_SUCCESSORS =
            Math.min(Limits.SUCCESSORS, (1 << EdgeStore.COUNT_BITS) - 1 - Environment.MOST_MOVES);

    final Successors successors;

    /** The state whose moves are taken. */
    final PackedState origin;
    /** Where each thread is in it. Observers are always at 0. */
    final int[] locations;

    /** The {@link Sighting} bits of the moves that failed. */
    int sightings;
    /** What the steps so far have accessed, if races are looked for. */
    final Accesses accesses = new Accesses();

    private final Space space;
    private final Machine machine;
    private final Stepper.Code code;

    private final Patience patience;
    private final int width;
    private final PackedState state;
    private final long[] widened;
    private final long[] sharedBits;
    private final StepWatcher watcher;
    private final @Nullable CounterAbstraction counters;
    private final @Nullable Turns turns;
    private final @Nullable CanonicalHeap heap;
    /** Whether a step leaves nothing to be done to the state that it leads to. */
    private final boolean plain;

    private final Layout.Field[] pcs;
    private @Nullable List<Stride> strides;
    private int firstSuccessor;

    Mover(Space space, Revisions revisions, Patience patience) {
        this.patience = patience;
        this.space = space;
        this.machine = space.facts().machine();
        this.code = space.code();

        width = space.width();
        successors = new Successors(width);
        widened = new long[width];
        sharedBits = space.layout().bitsOf(space.facts().sharing()::isSharedState);
        counters = space.plan().renamed().isEmpty()
                ? null
                : new CounterAbstraction(space.facts(), space.plan(), space.stepper());
        heap = CanonicalHeap.of(space.facts(), space.stepper()).orElse(null);
        watcher = new StepWatcher(space, revisions, accesses, counters);
        origin = new PackedState(machine, space.layout(), watcher);
        state = new PackedState(machine, space.layout(), watcher);
        turns = machine.rules().schedules() ? new Turns(machine, space.whereabouts()) : null;
        plain = counters == null && turns == null && !space.plan().isGeneral(machine.program());
        locations = new int[machine.program().threadsAndObservers().size()];
        pcs = space.pcFields();
    }

    /** Writes the initial state, and gives the local instructions that each thread has already executed in it. */
    List<Stride> start(long[] initial) {
        PlainState values = space.stepper().initialState();
        space.layout().clear(state.words(), 0);
        for (int slot = 0; slot < machine.slots().count(); slot++) {
            state.set(slot, values.get(slot));
        }
        List<Stride> prelude = new ArrayList<>();
        if (counters != null) {
            counters.read(state);
        }
        for (MachineThread thread : machine.program().threads()) {
            try {
                if (thread.routine().kind() != Routine.Kind.SPAWNED) {
                    prelude.add(new Stride(
                            new Move(thread.number(), List.of()),
                            Effects.instructions(code.step(state, thread.number(), 0))));
                }
            } catch (Failure failure) {
                watcher.failedLate(thread.number(), state.failedLate());
            }
        }
        normalize();
        Words.copy(state.words(), 0, initial, 0, width);
        return prelude;
    }

    void begin(long[] source, int at) {
        Words.copy(source, at, origin.words(), 0, width);
        for (int thread = 0; thread < pcs.length; thread++) {
            locations[thread] = (int) pcs[thread].read(source, at);
        }
        firstSuccessor = successors.size;
        sightings = 0;
        accesses.truncate(0);
        if (counters != null) {
            counters.read(origin);
        }
    }

    /** From now on, keeps in this list how to get to each successor. */
    void record(@Nullable List<Stride> into) {
        strides = into;
    }

    /** Forgets the successors from this one on. */
    void truncate(int size) {
        if (strides != null) {
            strides.subList(strides.size() - (successors.size - size), strides.size())
                    .clear();
        }
        successors.size = size;
    }

    /** Whether a thread can move; its successors and failures are not kept. */
    boolean canStep(int thread) {
        int size = successors.size;
        int seen = sightings;
        int accessed = accesses.size();
        boolean able = move(thread, thread);
        accesses.truncate(accessed);
        truncate(size);
        sightings = seen;
        return able;
    }

    /** Takes a thread's step, and says whether it could. */
    boolean move(int thread, int label) {
        return (plain && strides == null) ? movePlainly(thread, label) : moveInEveryCase(thread, label);
    }

    /** The same as {@link #step} for the usual step, which makes no choice and does not fail. Most of a search is spent here. */
    private boolean movePlainly(int thread, int label) {
        long[] from = origin.words();
        long[] to = state.words();
        load(from);
        long effects;
        try {
            effects = code.step(state, thread, locations[thread]);
        } catch (Failure failure) {
            state.choices().restart();
            return step(from, thread, label);
        }
        if (state.choices().restart()) {
            return step(from, thread, label);
        } else if (effects == Effects.BLOCKED) {
            return false;
        }
        long changed = from[0] ^ to[0];
        long shared = changed & sharedBits[0];
        if (width > 1) {
            changed |= from[1] ^ to[1];
            shared |= (from[1] ^ to[1]) & sharedBits[1];
        }
        for (int word = 2; word < to.length; word++) {
            changed |= from[word] ^ to[word];
            shared |= (from[word] ^ to[word]) & sharedBits[word];
        }
        successors.add(
                label | Label.ofEffects(effects) | (shared == 0 ? 0 : Label.ACTS) | (changed == 0 ? Label.STAYS : 0),
                to);
        return true;
    }

    private boolean moveInEveryCase(int thread, int label) {
        if (counters == null) {
            return step(origin.words(), thread, label);
        }
        int first = successors.size;
        boolean blocked = !step(origin.words(), thread, label);
        while (counters.nextCase()) {
            patience.beforeRepeat();
            load(origin.words());
            counters.widen(state);
            state.requireFit();
            Words.copy(state.words(), 0, widened, 0, width);
            int start = successors.size;
            if (step(widened, thread, label | Label.WIDENED)) {
                successors.labels[start] |= Label.NEXT_CASE;
            } else {
                blocked = true;
            }
        }
        for (int i = first; blocked && i < successors.size; i++) {
            successors.labels[i] |= Label.UNCERTAIN | Label.OPTIONAL;
        }
        return successors.size > first;
    }

    /** After a thread could not move: the one whose lock it waits for, or {@link Slots#NONE}. */
    int blocker() {
        return state.blocker();
    }

    private boolean step(long[] from, int thread, int label) {
        int before = successors.size;
        int accessed = accesses.size();
        watcher.follow(thread);
        do {
            load(from);
            try {
                long effects = code.step(state, thread, locations[thread]);
                if (effects != Effects.BLOCKED) {
                    if (turns != null && thread < machine.program().threads().size()) {
                        turns.stepped(state, thread, space.whereabouts().pc(origin, thread));
                    }
                    add(thread, label | Label.ofEffects(effects) | settle(from), Effects.instructions(effects));
                }
            } catch (Failure failure) {
                fail(thread, label, failure);
            }
        } while (choosesAgain());
        if (watcher.hasSampled()) {
            // A value that was not tried may be the way out of a deadlock.
            add(thread, label | Label.BEYOND_LIMIT, Stride.UNTIL_FAILURE);
        }
        if (successors.size == before) {
            accesses.truncate(accessed);
        }
        return successors.size > before;
    }

    private boolean choosesAgain() {
        if (!state.choices().advance()) {
            return false;
        }
        patience.beforeRepeat();
        return true;
    }

    private void load(long[] from) {
        Words.copy(from, 0, state.words(), 0, width);
        state.reset();
    }

    /** Makes a move of the {@link Environment}, if it is possible. */
    void happen(Move move, int label) {
        load(origin.words());
        if (machine.environment().apply(state, move, space.stepper().finished(move.thread()))) {
            successors.add(label | settle(origin.words()), state.words());
            if (strides != null) {
                strides.add(new Stride(move, 1));
            }
        }
    }

    /** Adds an edge that is no move, and only tells the properties something about a thread. */
    void remark(int thread, int label) {
        add(thread, label | Label.REMARK, 0);
    }

    private void normalize() {
        if (heap != null) {
            heap.arrange(state);
        }
        if (counters != null) {
            counters.rename(state);
        }
        state.requireFit();
    }

    /** Whether shared state changed is decided before the state is normalised, which could hide it. */
    private int settle(long[] from) {
        state.requireFit();
        int acts = Words.differ(from, state.words(), sharedBits) ? Label.ACTS : 0;
        normalize();
        return Words.equal(origin.words(), 0, state.words(), 0, width) ? acts | Label.STAYS : acts;
    }

    private void fail(int thread, int label, Failure failure) {
        if (state.failedLate() >= 0) {
            watcher.failedLate(thread, state.failedLate());
        } else if (failure.kind() == Failure.Kind.BEYOND_LIMIT) {
            watcher.metLimit(thread, failure);
            add(thread, label | Label.BEYOND_LIMIT, Stride.UNTIL_FAILURE);
        } else if (failure.kind() == Failure.Kind.ASSERTION) {
            sightings |= Sighting.FALSE_ASSERTION;
            add(thread, label | Label.FALSE_ASSERTION, Stride.UNTIL_FAILURE);
        } else {
            sightings |= Sighting.UNDEFINED;
            add(thread, label | Label.UNDEFINED, Stride.UNTIL_FAILURE);
        }
    }

    private void add(int thread, int label, int instructions) {
        if (successors.size - firstSuccessor >= MOST_SUCCESSORS) {
            throw machine.program()
                    .thread(thread)
                    .routine()
                    .position()
                    .error("one step of this thread makes too many choices: a state may have "
                            + Limits.spell(MOST_SUCCESSORS) + " successors");
        }
        successors.add(label, state.words());
        if (strides != null) {
            strides.add(new Stride(new Move(thread, state.choices().current()), instructions));
        }
    }
}
