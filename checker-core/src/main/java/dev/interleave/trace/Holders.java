package dev.interleave.trace;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Says who has a synchronisation object at the end of a run, and who could end a wait for it. */
record Holders(Run run) {
    List<MachineThread> of(int object) {
        return Primitive.of(run.machine(), object) == Primitive.SEMAPHORE
                ? ofSemaphore(object)
                : new Waitlists(run.machine(), run.last())
                        .holder(object).stream().toList();
    }

    /**
     * Those who took it and have not given it back. One that starts at 0, or that the taker's code never signals, carries
     * messages and is held by nobody.
     */
    private List<MachineThread> ofSemaphore(int semaphore) {
        if (firstCount(semaphore) <= 0) {
            return List.of();
        }
        List<MachineThread> takers = new ArrayList<>();
        for (Action action : run.actions()) {
            for (Deed deed : action.deeds()) {
                if (deed.object() == semaphore) {
                    follow(action.thread(), deed, takers);
                }
            }
        }
        return signallers(semaphore).stream().filter(takers::contains).toList();
    }

    /** A program gives a semaphore its count with a store. */
    private long firstCount(int semaphore) {
        String cell = new Names(run.machine()).cell(semaphore);
        return run.actions().stream()
                .filter(action -> action.is(Opcode.STORE))
                .flatMap(action -> action.writes().stream())
                .filter(write -> write.cell().equals(cell))
                .map(write -> write.after().number())
                .reduce((earlier, later) -> later)
                .orElseGet(() -> run.machine().initialState().get(semaphore));
    }

    /** The mutexes that a thread has. */
    List<Integer> locksOf(MachineThread thread) {
        return IntStream.range(0, run.machine().slots().cellCount())
                .filter(slot -> run.last().get(slot) == thread.number() + 1
                        && Primitive.of(run.machine(), slot) == Primitive.LOCK)
                .boxed()
                .toList();
    }

    private static void follow(MachineThread thread, Deed deed, List<MachineThread> takers) {
        switch (deed.kind()) {
            case TAKES -> takers.add(thread);
            case RELEASES, HANDS_OVER -> {
                // The last reader gives back what the first one took.
                if (!takers.remove(thread) && !takers.isEmpty()) {
                    takers.remove(0);
                }
                takers.addAll(deed.others());
            }
            default -> {}
        }
    }

    /** The threads whose code may signal a semaphore or condition, or wake a sleeper. */
    List<MachineThread> signallers(int object) {
        return run.threads().stream()
                .filter(thread -> thread.routine().code().stream().anyMatch(code -> maySignal(code, object)))
                .toList();
    }

    private boolean maySignal(Instruction code, int object) {
        return switch (code.opcode()) {
            case V, SIGNAL, SIGNAL_HOARE, BROADCAST ->
                Primitive.of(run.machine(), object)
                                == (code.opcode() == Opcode.V ? Primitive.SEMAPHORE : Primitive.CONDITION)
                        && mayName(code.address(), object);
            case UNBLOCK -> object == Waitlists.SLEEPERS;
            default -> false;
        };
    }

    private boolean mayName(Address address, int object) {
        if (!(address instanceof Address.Direct direct)) {
            return true;
        }
        Slots slots = run.machine().slots();
        Slots.Block block = slots.blockOf(object);
        Variable variable = block.variable();
        return direct.variable().equals(variable)
                && (direct.subscripts().isEmpty()
                        ? direct.byteOffset()
                                == variable.byteOffset((object - block.firstSlot()) % variable.cellCount())
                        : direct.column() == slots.cell(object).column());
    }
}
