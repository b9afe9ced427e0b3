package dev.interleave.trace;

import dev.interleave.Step.Event;
import dev.interleave.Step.Read;
import dev.interleave.Step.Write;
import dev.interleave.Trace;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.State;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where a thread is held up, and what by: a synchronisation object, the scheduler, or else the values that it reads.
 *
 * @param verb such as "spins" or "waits for m"
 * @param joined the thread for whose end it waits
 */
record Wait(
        MachineThread thread,
        String verb,
        Position position,
        boolean moves,
        List<Read> reads,
        Optional<Integer> object,
        Optional<Barring> barring,
        Optional<MachineThread> joined,
        Optional<LibraryObject> library) {
    /** A wait for no object and no thread. */
    private Wait(
            MachineThread thread,
            String verb,
            Position position,
            boolean moves,
            List<Read> reads,
            Optional<Barring> barring) {
        this(thread, verb, position, moves, reads, Optional.empty(), barring, Optional.empty(), Optional.empty());
    }

    /** A loop that counts its rounds never repeats a state; after this many moves it is taken to be the wait. */
    private static final int PATIENCE = 4096;

    /** Where a thread ends up if it runs alone from the last state; empty if it finishes or fails. */
    static Optional<Wait> alone(Run run, MachineThread thread) {
        Machine machine = run.machine();
        PlainState state = run.last().copy();
        run.threads().forEach(other -> drain(machine, state, other));
        List<Action> earlier = new ArrayList<>(run.actionsOf(thread));
        // Brent's method: the loop is what lies between a mark and the return to it.
        for (int span = 1; ; span *= 2) {
            PlainState mark = state.copy();
            List<Action> loop = new ArrayList<>();
            for (int move = 0; move < span; move++) {
                TriedMove attempt = Recorder.attempt(machine, state, thread);
                if (attempt.isBlocked()) {
                    return Optional.of(blocked(machine, state, attempt, earlier));
                } else if (!attempt.taken()
                        || attempt.failure().isPresent()
                        || machine.lifecycle().hasExited(state)) {
                    return Optional.empty();
                }
                drain(machine, state, thread);
                loop.addAll(attempt.actions());
                earlier.addAll(attempt.actions());
                if (state.hasSameValues(mark) || move + 1 == PATIENCE) {
                    return Optional.of(looping(machine, thread, loop));
                }
            }
        }
    }

    private static void drain(Machine machine, State state, MachineThread thread) {
        Move flush = new Move(Move.Kind.FLUSH, thread.number(), List.of(0));
        while (machine.buffers().size(state, thread.number()) > 0) {
            machine.environment().apply(state, flush, thread.routine().finished());
        }
    }

    /** @param earlier what the thread has done so far */
    static Wait blocked(Machine machine, State state, TriedMove attempt, List<Action> earlier) {
        Action last = attempt.last();
        Optional<LibraryObject> library = LibraryObject.awaitedIn(machine, attempt, earlier);
        Optional<Integer> object = attempt.obstacle().filter(slot -> library.isEmpty());
        Optional<MachineThread> joined = last.is(Opcode.JOIN)
                        && !machine.buffers().holdsUp(state, attempt.thread().number(), last.pc())
                ? Optional.of(machine.program().thread((int) last.argument(0) - 1))
                : Optional.empty();

        String verb = object.map(slot -> waitsFor(machine, state, slot))
                .or(() -> joined.map(other -> "waits to join " + other.name()))
                .or(() -> library.map(LibraryObject::verb))
                .orElse("is blocked");
        List<Read> reads = object.isPresent() || library.isPresent() ? List.of() : reads(attempt.actions());
        return new Wait(
                attempt.thread(), verb, last.position(), false, reads, object, Optional.empty(), joined, library);
    }

    private static String waitsFor(Machine machine, State state, int object) {
        String name = new Names(machine).in(state, object);
        return switch (Primitive.of(machine, object)) {
            case SLEEP -> "sleeps";
            case CONDITION -> "waits on " + name;
            case DATA, SEMAPHORE, LOCK -> "waits for " + name;
        };
    }

    /** Empty unless the thread could move in this state, and the scheduler does not let it. */
    static Optional<Wait> barred(Machine machine, State state, MachineThread thread) {
        return Barring.of(machine, state, thread).map(barring -> {
            Position position = nextDeed(machine, new Draft(state), thread);
            return new Wait(thread, "is ready", position, false, List.of(), Optional.of(barring));
        });
    }

    /** Where a thread next does more than compute, which is where a reader would say that it stands. */
    private static Position nextDeed(Machine machine, State state, MachineThread thread) {
        Action next = Recorder.attempt(machine, state, thread).actions().get(0);
        for (int move = 1; move < PATIENCE && next.touchesOnlyRegisters(); move++) {
            List<Action> actions = Recorder.attempt(machine, state, thread).actions();
            if (actions.isEmpty()) {
                break;
            }
            next = actions.get(0);
        }
        return next.position();
    }

    /** A loop is named by its wait on a condition, or else by the first of its lines that reads anything. */
    static Wait looping(Machine machine, MachineThread thread, List<Action> loop) {
        Action first = loop.stream()
                .min(Comparator.<Action, Boolean>comparing(
                                action -> sleep(machine, action).isEmpty())
                        .thenComparing(action -> action.reads().isEmpty())
                        .thenComparingInt(Action::pc))
                .orElseThrow();
        List<Action> inCodeOrder =
                loop.stream().sorted(Comparator.comparingInt(Action::pc)).toList();
        boolean changes = loop.stream()
                .anyMatch(action ->
                        !action.deeds().isEmpty() || action.writes().stream().anyMatch(Wait::alters));
        String verb = loop.stream().anyMatch(Action::enters)
                ? "keeps going round"
                : sleep(machine, first)
                        .map(object ->
                                "is woken from " + new Names(machine).object(object) + " but each time waits again")
                        .orElse(changes ? "keeps retrying" : "spins");
        return new Wait(thread, verb, first.position(), true, reads(inCodeOrder), Optional.empty());
    }

    private static boolean alters(Write write) {
        return !write.before().equals(write.after());
    }

    /** The condition on which an action begins to wait. */
    private static Optional<Integer> sleep(Machine machine, Action action) {
        return action.deed(Event.Kind.WAITS)
                .map(Deed::object)
                .filter(object -> Primitive.of(machine, object) == Primitive.CONDITION);
    }

    private static List<Read> reads(List<Action> actions) {
        return actions.stream()
                .flatMap(action -> action.reads().stream())
                .map(read -> new Read(read.cell(), read.value(), false, read.name()))
                .distinct()
                .toList();
    }

    /** Such as "spins at line 8". */
    String place() {
        return verb + " at " + English.line(thread, position);
    }

    /** Such as "spins at line 8 on flag[1] = true". */
    String phrase() {
        return place() + cause();
    }

    /** Such as "spins on flag[1] = true". */
    String summary() {
        return verb + cause();
    }

    Trace.Ending ending(String more) {
        return TraceBuilder.ending(thread.name(), position, summary() + more);
    }

    private String cause() {
        return barring.map(bar -> " but barred by " + bar.phrase())
                .orElse(reads.isEmpty() ? "" : " on " + English.equations(reads));
    }
}
