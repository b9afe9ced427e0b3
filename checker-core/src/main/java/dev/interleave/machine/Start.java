package dev.interleave.machine;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Where every run begins. While {@code main} is alone and chooses nothing there is only one run, so a long set-up is
 * done once, here: it would otherwise make a state of every store, and give every array that it fills bits in all states.
 *
 * @param skipped how many steps {@code main} has already taken
 */
record Start(PlainState state, int skipped) {
    /** A shorter set-up is left to be seen in traces. */
    private static final int SHORTEST = 2_000;

    private static final int LONGEST = 50_000_000;
    /** The steps before a failure that are left for its trace. */
    private static final int CONTEXT = 60;

    private static final int STEPS_BETWEEN_LOOKS = 64;

    private static final Set<Opcode> ENDS_SET_UP = EnumSet.of(
            Opcode.SPAWN,
            Opcode.CHOOSE,
            Opcode.SAMPLE,
            Opcode.TIMED_WAIT,
            Opcode.WAIT,
            Opcode.EXIT,
            Opcode.FINISH,
            Opcode.HALT,
            Opcode.ENTER,
            Opcode.ENTER_SHARED,
            Opcode.REMAINDER,
            Opcode.REQUEST);

    /** Empty if time is up first: a shorter set-up would make another initial state, and traces that do not replay. */
    static Optional<Start> of(Machine machine, BooleanSupplier isExpired) {
        Slots slots = machine.slots();
        PlainState state = new PlainState(slots.count());
        for (int slot = 0; slot < slots.cellCount(); slot++) {
            long value = slots.blockOf(slot).initialValue(slot);
            if (value != 0) {
                state.set(slot, value);
            }
        }
        machine.lifecycle().initialize(state);
        Program program = machine.program();
        boolean alone = program.threadsAndObservers().stream()
                .skip(1)
                .allMatch(thread -> thread.routine().kind() == Routine.Kind.SPAWNED);
        Start plain = new Start(state, 0);
        return program.hasMain() && alone && machine.rules().crashes() == 0
                ? plain.after(machine, LONGEST, isExpired)
                : Optional.of(plain);
    }

    private Optional<Start> after(Machine machine, int most, BooleanSupplier isExpired) {
        Interpreter interpreter = new Interpreter(machine);
        Routine main = machine.program().thread(0).routine();
        BitSet ends = ends(main);
        Move flush = new Move(Move.Kind.FLUSH, 0, List.of());
        PlainState later = state.copy();
        int steps = 0;
        try {
            for (; steps < most && !ends.get(interpreter.pc(later, 0)); steps++) {
                if (steps % STEPS_BETWEEN_LOOKS == 0 && isExpired.getAsBoolean()) {
                    return Optional.empty();
                }
                if (!interpreter.step(later, 0, Interpreter.Listener.NONE)
                        || machine.waiters().status(later, 0) != Waiters.Status.RUNNING) {
                    return after(machine, steps - CONTEXT, isExpired);
                }
                machine.environment().apply(later, flush, main.finished());
            }
        } catch (Failure failure) {
            return after(machine, steps - CONTEXT, isExpired);
        }
        return Optional.of(steps < SHORTEST ? this : new Start(later, steps));
    }

    /** The instructions that begin a step with which the set-up is over. */
    private static BitSet ends(Routine main) {
        BitSet ends = new BitSet();
        for (int pc = 0, step = 0; pc < main.finished(); pc++) {
            step = main.isInsideAtomic(pc) || !main.isReachable(pc) ? step : pc;
            if (main.isReachable(pc) && ENDS_SET_UP.contains(main.at(pc).opcode())) {
                ends.set(step);
            }
        }
        return ends;
    }
}
