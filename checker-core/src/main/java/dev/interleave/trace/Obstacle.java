package dev.interleave.trace;

import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import java.util.List;

/** Says why a move cannot be made at the end of a run. */
record Obstacle(Run run, Move move) {
    String describe() {
        Machine machine = run.machine();
        MachineThread thread = machine.program().thread(move.thread());
        String name = thread.name();
        for (Action action : run.actions()) {
            if (action.failure().isPresent()) {
                return "the run has stopped, as " + action.thread().name() + " failed at " + English.line(action);
            }
        }
        if (hasEnded()) {
            return "the run has ended";
        } else if (!run.threads().contains(thread)) {
            return name + " has not been started";
        } else if (move.kind() != Move.Kind.FLUSH && run.hasFinished(thread)) {
            return name + (run.hasCrashed(thread) ? " has crashed" : " has finished");
        }
        return switch (move.kind()) {
            case STEP -> name + " " + heldUp(thread);
            case FLUSH ->
                machine.buffers().size(run.last(), move.thread()) == 0
                        ? name + " has no store pending"
                        : "that is not a store of " + name + " which can reach memory next";
            case SPURIOUS_WAKEUP -> name + " is not in a wait from which it can wake spuriously";
            case CRASH -> "--crashes allows no " + (machine.rules().crashes() == 0 ? "crash" : "further crash");
        };
    }

    private boolean hasEnded() {
        Machine machine = run.machine();
        return machine.lifecycle().hasExited(run.last())
                || run.threads().stream()
                        .allMatch(thread -> thread.isDaemon()
                                || (run.hasFinished(thread)
                                        && machine.buffers().size(run.last(), thread.number()) == 0));
    }

    private String heldUp(MachineThread thread) {
        Machine machine = run.machine();
        PlainState state = run.last().copy();
        TriedMove attempt = Recorder.attempt(machine, state, move);
        if (!attempt.isBlocked()) {
            return Wait.barred(machine, run.last(), thread).map(Wait::phrase).orElse("is barred by the scheduler");
        } else if (machine.buffers()
                .holdsUp(state, thread.number(), attempt.last().pc())) {
            return "waits at " + English.line(attempt.last()) + " for its pending stores to reach memory";
        }
        Wait wait = Wait.blocked(machine, state, attempt, run.actionsOf(thread));
        List<String> holders = wait.object().stream()
                .flatMap(object -> new Holders(run).of(object).stream())
                .map(run::nameWithFate)
                .toList();
        return wait.phrase() + (holders.isEmpty() ? "" : ", held by " + English.list(holders));
    }
}
