package dev.interleave.check;

import dev.interleave.machine.Failure;
import dev.interleave.machine.Interpreter;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Slots;
import dev.interleave.search.LockCycle;
import java.util.List;
import java.util.Optional;

/**
 * How a schedule ends on the plain interpreter. A slice and its original agree on it, unless cut arithmetic fails.
 *
 * @param steps those that were taken, with the set-up
 * @param failure the place and the kind, if the last one failed
 * @param standstill whether no thread can move then, or some wait in a cycle for each other's locks
 */
public record Ending(long steps, Optional<String> failure, boolean standstill) {
    public static Ending of(Machine machine, List<Move> schedule) {
        return new Teller(machine).withRoom(roomy -> follow(roomy, schedule));
    }

    private static Ending follow(Machine machine, List<Move> schedule) {
        Interpreter interpreter = new Interpreter(machine);
        PlainState state = machine.initialState();
        long steps = machine.skippedSteps();
        for (Move move : schedule) {
            state.willChoose(move.choices());
            int finished = machine.program().thread(move.thread()).routine().finished();
            try {
                if (!(move.kind() == Move.Kind.STEP
                        ? interpreter.step(state, move.thread(), Interpreter.Listener.NONE)
                        : machine.environment().apply(state, move, finished))) {
                    break;
                }
            } catch (Failure failure) {
                return new Ending(
                        steps, Optional.of(interpreter.pc(state, move.thread()) + " " + failure.kind()), false);
            }
            steps++;
        }
        return new Ending(steps, Optional.empty(), isStandstill(machine, state));
    }

    private static boolean isStandstill(Machine machine, PlainState state) {
        Interpreter interpreter = new Interpreter(machine);
        int[] owners = new int[machine.program().threads().size()];
        long lockedOut = 0;
        boolean moves = false;
        for (int thread = 0; thread < owners.length; thread++) {
            PlainState trial = state.copy();
            try {
                if (machine.buffers().size(state, thread) > 0
                        || interpreter.step(trial, thread, Interpreter.Listener.NONE)) {
                    moves = true;
                } else if (trial.blocker() != Slots.NONE) {
                    owners[thread] = trial.blocker();
                    lockedOut |= 1L << thread;
                }
            } catch (Failure failure) {
                moves = true;
            }
        }
        return !moves || LockCycle.among(lockedOut, owners) != 0;
    }
}
