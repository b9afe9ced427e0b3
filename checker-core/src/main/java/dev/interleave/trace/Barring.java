package dev.interleave.trace;

import dev.interleave.Scheduler;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Slots.Role;
import dev.interleave.machine.State;
import java.util.List;
import java.util.Optional;

/**
 * Why the scheduler keeps a thread from moving that could.
 *
 * @param rivals the threads that it prefers
 * @param reason such as "has masked interrupts"
 */
record Barring(List<MachineThread> rivals, String reason) {
    static Optional<Barring> of(Machine machine, State state, MachineThread thread) {
        if (!machine.rules().schedules()) {
            return Optional.empty();
        }
        long able = 0;
        long resting = 0;
        for (MachineThread other : machine.program().threads()) {
            TriedMove attempt = Recorder.attempt(machine, new Draft(state), other);
            if (attempt.taken()) {
                able |= bit(other);
                int pc = (int) state.get(machine.slots().pc(other.number()));
                resting |= other.routine().restsAt(pc) ? bit(other) : 0;
            }
        }
        long allowed = machine.scheduling().allowed(state, able, resting);
        if ((able & ~allowed & bit(thread)) == 0) {
            return Optional.empty();
        }
        long preferred = (allowed & ~resting) == 0 ? allowed : allowed & ~resting;
        List<MachineThread> rivals = machine.program().threads().stream()
                .filter(other -> (preferred & bit(other)) != 0)
                .toList();
        return Optional.of(new Barring(rivals, reason(machine, state, rivals)));
    }

    private static String reason(Machine machine, State state, List<MachineThread> rivals) {
        if (machine.rules().scheduler() == Scheduler.COOPERATIVE) {
            return "does not yield";
        }
        boolean masked = state.get(machine.slots().of(Role.MASKED, rivals.get(0).number())) != 0;
        return (rivals.size() == 1 ? "has " : "have ") + (masked ? "masked interrupts" : "a higher priority");
    }

    private static long bit(MachineThread thread) {
        return 1L << thread.number();
    }

    /** Such as "High, which has a higher priority". */
    String phrase() {
        return English.names(rivals) + ", which " + reason;
    }
}
