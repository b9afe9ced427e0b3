package dev.interleave.trace;

import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Routine;
import dev.interleave.property.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A witness, replayed.
 *
 * @param moves what each move of the schedule did
 * @param actions the instructions of all moves, in order
 * @param threads those that take part: a program has room for threads that a run may never start
 */
record Run(
        Machine machine,
        Witness witness,
        List<TriedMove> moves,
        List<Action> actions,
        PlainState last,
        List<MachineThread> threads) {
    static Run of(Machine machine, Witness witness) {
        return replay(machine, witness)
                .orElseThrow(() -> new IllegalStateException(
                        "the steps of the witness for " + witness.property().id() + " cannot be taken"));
    }

    /** Empty if a thread cannot move when its turn comes, or a move follows one that failed. */
    static Optional<Run> replay(Machine machine, Witness witness) {
        PlainState state = machine.initialState();
        List<TriedMove> moves = new ArrayList<>();
        List<Action> actions = new ArrayList<>();
        List<Action> pending = new ArrayList<>();
        boolean stopped = false;
        for (Move move : witness.schedule()) {
            TriedMove attempt = Recorder.attempt(machine, state, move);
            if (stopped || !attempt.taken()) {
                return Optional.empty();
            }
            if (move.kind() == Move.Kind.FLUSH) {
                attempt = attempt.at(takeStore(pending, attempt.last()));
            }
            attempt.actions().stream().filter(Action::isBuffered).forEach(pending::add);
            stopped = attempt.failure().isPresent();
            moves.add(attempt);
            for (Action action : attempt.actions()) {
                Action.addIfRoom(actions, action);
            }
        }
        return Optional.of(new Run(machine, witness, moves, actions, state, participants(machine, actions)));
    }

    private static List<MachineThread> participants(Machine machine, List<Action> actions) {
        Set<Long> started = actions.stream()
                .filter(action -> action.did(Opcode.SPAWN))
                .map(Action::result)
                .collect(Collectors.toSet());
        return machine.program().threads().stream()
                .filter(thread ->
                        thread.routine().kind() != Routine.Kind.SPAWNED || started.contains(thread.number() + 1L))
                .toList();
    }

    /** Removes the store that a flush completes: the thread's oldest to that cell. */
    static Action takeStore(List<Action> pending, Action flush) {
        String cell = flush.writes().get(0).cell();
        int index = 0;
        while (!pending.get(index).isBy(flush.thread())
                || !pending.get(index).writes().get(0).cell().equals(cell)) {
            index++;
        }
        return pending.remove(index);
    }

    /** Whether it leads up to one moment at which something is wrong. */
    boolean endsAtFault() {
        return switch (witness.property()) {
            case MUTUAL_EXCLUSION, ASSERTIONS, DEFINED_BEHAVIOR -> true;
            default -> false;
        };
    }

    /** The thread for which SPAWN gave this id. */
    MachineThread threadWithId(long id) {
        return machine.program().thread((int) id - 1);
    }

    List<MachineThread> subjects() {
        return witness.subjects().stream().map(machine.program()::thread).toList();
    }

    /** The state after so many moves. */
    PlainState stateAfter(int count) {
        PlainState state = machine.initialState();
        for (int move = 0; move < count; move++) {
            advance(state, move);
        }
        return state;
    }

    /** Makes one of the moves, in the state that it was made in. */
    void advance(PlainState state, int index) {
        Recorder.attempt(machine, state, witness.schedule().get(index));
    }

    /** How many instructions the first moves have. */
    int actionsIn(int count) {
        return moves.stream()
                .limit(count)
                .mapToInt(move -> move.actions().size())
                .sum();
    }

    /** The first move of the cycle; the number of moves if there is none. */
    int cycleStart() {
        return witness.cycleStart().orElse(moves.size());
    }

    List<Action> actionsOf(MachineThread thread) {
        return actions.stream().filter(action -> action.isBy(thread)).toList();
    }

    List<Action> cycle() {
        return actions.subList(actionsIn(cycleStart()), actions.size());
    }

    /** Where a thread is in the last state. */
    int pc(MachineThread thread) {
        return (int) last.get(machine.slots().pc(thread.number()));
    }

    boolean hasCrashed(MachineThread thread) {
        return witness.schedule().stream()
                .anyMatch(move -> move.kind() == Move.Kind.CRASH && move.thread() == thread.number());
    }

    /** Such as "P[0]" or "P[0] (crashed)". */
    String nameWithFate(MachineThread thread) {
        return thread.name() + (hasCrashed(thread) ? " (crashed)" : hasFinished(thread) ? " (finished)" : "");
    }

    /** A thread that has crashed counts as finished. */
    boolean hasFinished(MachineThread thread) {
        return pc(thread) == thread.routine().finished();
    }
}
