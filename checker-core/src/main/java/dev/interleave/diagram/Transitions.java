package dev.interleave.diagram;

import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Choices;
import dev.interleave.codegen.Effects;
import dev.interleave.codegen.Fusion;
import dev.interleave.codegen.Increments;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Routine;
import dev.interleave.machine.State;
import dev.interleave.search.CanonicalHeap;
import dev.interleave.search.ReferenceStepper;
import dev.interleave.search.Turns;
import dev.interleave.search.Whereabouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The moves of a state, on the reference interpreter. A step takes the private instructions after it along. The compiled
 * engine fuses more, such as leaving a critical section with the next store, and so has no path for some traces.
 */
final class Transitions {
    /** A private loop may never end. */
    private static final int MOST_FUSED = 1_000;

    private final DrawingLimit limit;
    private final Facts facts;
    private final Machine machine;
    private final ReferenceStepper stepper;
    private final Whereabouts whereabouts;
    private final Turns turns;
    private final Optional<CanonicalHeap> heap;

    Transitions(Machine machine, DrawingLimit limit) {
        this.machine = machine;
        this.limit = limit;
        facts = new Facts(machine);
        stepper = new ReferenceStepper(facts, new Plan(Plan.Detail.SAFETY));
        whereabouts = new Whereabouts(facts, stepper);
        turns = new Turns(machine, whereabouts);
        heap = CanonicalHeap.of(facts, stepper);
    }

    Facts facts() {
        return facts;
    }

    Whereabouts whereabouts() {
        return whereabouts;
    }

    PlainState initialState() {
        PlainState state = stepper.initialState();
        List<MachineThread> started = machine.program().threads().stream()
                .filter(thread -> thread.routine().kind() != Routine.Kind.SPAWNED)
                .toList();
        for (MachineThread thread : started) {
            // This first step only brings the thread to its first instruction.
            execute(state, thread.number());
            state = fuse(state, thread.number());
        }
        return arranged(state);
    }

    List<Transition> from(PlainState state) {
        List<Transition> found = new ArrayList<>();
        if (whereabouts.hasEnded(state)) {
            return found;
        }
        long barred = turns.barred(state, thread -> !steps(state, thread).isEmpty());
        for (int thread = 0; thread < machine.program().threads().size(); thread++) {
            if ((barred >> thread & 1) == 0) {
                found.addAll(steps(state, thread));
            }
            for (int entry = 0; entry < machine.buffers().size(state, thread); entry++) {
                happen(state, new Move(Move.Kind.FLUSH, thread, List.of(entry))).ifPresent(found::add);
            }
            happen(state, new Move(Move.Kind.SPURIOUS_WAKEUP, thread, List.of()))
                    .ifPresent(found::add);
            happen(state, new Move(Move.Kind.CRASH, thread, List.of())).ifPresent(found::add);
        }
        return found;
    }

    /** How an invariant fails in a state or, if the run has ended, a final condition. */
    Optional<Failure> falseCondition(PlainState state) {
        try {
            for (MachineThread observer : machine.program().observersDue(whereabouts.hasEnded(state))) {
                execute(state.copy(), observer.number());
            }
            return Optional.empty();
        } catch (Failure failure) {
            return Optional.of(failure);
        }
    }

    /** Whether no other thread and no property can tell when an instruction happens. */
    boolean isPrivate(int number, int pc) {
        MachineThread thread = machine.program().thread(number);
        if (pc >= thread.routine().finished()) {
            return false;
        }
        Opcode opcode = thread.routine().at(pc).opcode();
        return !Fusion.isVisible(facts, thread, pc)
                && !opcode.enters()
                && opcode != Opcode.LEAVE
                && opcode != Opcode.REMAINDER;
    }

    private List<Transition> steps(PlainState state, int thread) {
        List<Transition> found = new ArrayList<>();
        int pc = whereabouts.pc(state, thread);
        Choices choices = new Choices();
        int tried = 0;
        do {
            limit.admitSteps(++tried);
            PlainState next = state.copy();
            try {
                if (execute(choices.madeIn(next), thread)) {
                    turns.stepped(next, thread, pc);
                    Move move = new Move(thread, choices.current());
                    found.add(new Transition(move, pc, arranged(fuse(next, thread)), Optional.empty()));
                }
            } catch (Failure failure) {
                found.add(new Transition(new Move(thread, choices.current()), pc, state, Optional.of(failure)));
            }
        } while (choices.advance());
        return found;
    }

    /** Stops before an instruction that fails. A scheduler that can bar a thread may do so at any instruction. */
    private PlainState fuse(PlainState start, int thread) {
        PlainState state = start;
        int most = machine.rules().schedules() ? 0 : MOST_FUSED;
        for (int fused = 0; fused < most && isPrivate(thread, whereabouts.pc(state, thread)); fused++) {
            PlainState next = state.copy();
            try {
                execute(next, thread);
            } catch (Failure failure) {
                break;
            }
            state = next;
        }
        return state;
    }

    private Optional<Transition> happen(PlainState state, Move move) {
        PlainState next = state.copy();
        return machine.environment().isActive()
                        && machine.environment().apply(next, move, stepper.finished(move.thread()))
                ? Optional.of(
                        new Transition(move, whereabouts.pc(state, move.thread()), arranged(next), Optional.empty()))
                : Optional.empty();
    }

    private boolean execute(State state, int thread) {
        return stepper.step(state, thread, Increments.IGNORED) != Effects.BLOCKED;
    }

    private PlainState arranged(PlainState state) {
        heap.ifPresent(blocks -> blocks.arrange(state));
        return state;
    }
}
