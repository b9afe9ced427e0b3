package dev.interleave.check;

import dev.interleave.machine.Failure;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Interpreter;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Program;
import dev.interleave.machine.Room;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Shortage;
import dev.interleave.machine.Type;
import dev.interleave.search.Resources;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One random run of a program before its search. It finds most of the room that the search will need, far more cheaply
 * than by starting that again and again, and it finds the loop counter that will make the search large.
 *
 * @param program with that room
 * @param ends whether the threads came to a stop, or were only busy with long sums of their own
 * @param counter the addition whose results ranged most widely, if they ranged at all
 */
record Rehearsal(Program program, boolean ends, Optional<Counter> counter) {
    /** The instruction at {@code pc}, whose result went up or down by {@code span} in one thread. */
    record Counter(Routine routine, int pc, long span) {
        Instruction instruction() {
            return routine.at(pc);
        }

        /** With such a loop in it, a search is not going to finish. */
        boolean runsAway() {
            return span >= RUNAWAY;
        }
    }

    private static final int STEPS = 250_000;
    private static final int STEPS_BETWEEN_LOOKS = 256;
    private static final int MOSTLY_LOCAL = 200;
    private static final int RUNAWAY = 3_000;
    /** The interpreter never takes a freed block back, so a run that needs more than this says little about the search. */
    private static final int MOST_BLOCKS = 16;

    static Rehearsal of(Program unsized, Rules rules, Resources resources) {
        for (Program program = unsized; program.hasMain() && resources.expiry().isEmpty(); ) {
            Machine machine = new Machine(program, rules);
            boolean started = false;
            Run run = new Run(machine);
            try {
                started = machine.setUp(() -> resources.expiry().isPresent());
                return new Rehearsal(program, started && run.from(machine.initialState(), resources), run.widest());
            } catch (Shortage shortage) {
                if (started && growsPoolTooFar(program, shortage.needed())) {
                    return new Rehearsal(program, false, run.widest());
                }
                program = program.with(shortage.needed());
            }
        }
        return new Rehearsal(unsized, false, Optional.empty());
    }

    private static boolean growsPoolTooFar(Program program, Room needed) {
        return program.pools().stream()
                .anyMatch(pool -> needed.pool(pool).blocks()
                        > Math.max(MOST_BLOCKS, program.room().pool(pool).blocks()));
    }

    private static final class Run implements Interpreter.Listener {
        private record Place(int thread, int pc) {}

        private final Machine machine;
        private final Map<Place, LongSummaryStatistics> sums = new LinkedHashMap<>();
        private final SplittableRandom random = new SplittableRandom(1);
        private @Nullable PlainState next;
        private int interactions;

        Run(Machine machine) {
            this.machine = machine;
        }

        /** Says whether the threads came to a stop. */
        boolean from(PlainState initial, Resources resources) {
            Interpreter interpreter = new Interpreter(machine);
            int threads = machine.program().threads().size();
            PlainState state = initial;
            long stuck = 0;
            for (int step = 0; step < STEPS && Long.bitCount(stuck) < threads; step++) {
                if (step % STEPS_BETWEEN_LOOKS == 0 && resources.expiry().isPresent()) {
                    return false;
                }
                // Main goes first while it can, so that its threads are all there at once.
                int thread = (stuck & 1) == 0 && step % 2 == 0 && step < STEPS / 8 ? 0 : random.nextInt(threads);
                if ((stuck >> thread & 1) != 0) {
                    continue;
                }
                PlainState trial = state.copy();
                next = trial;
                trial.willChoose(List.of(random.nextInt()));
                // Ending the program would hide what the other threads go on to do.
                boolean moved = tryStep(interpreter, trial, thread)
                        && !machine.lifecycle().hasExited(trial);
                state = moved ? trial : state;
                moved |= machine.environment().apply(state, new Move(Move.Kind.FLUSH, thread, List.of()), 0);
                stuck = moved ? 0 : stuck | 1L << thread;
            }
            return Long.bitCount(stuck) == threads || interactions < STEPS / MOSTLY_LOCAL;
        }

        private boolean tryStep(Interpreter interpreter, PlainState state, int thread) {
            try {
                return interpreter.step(state, thread, this);
            } catch (Failure failure) {
                // The search will report it.
                return false;
            }
        }

        @Override
        public void after(MachineThread thread, int pc, int to) {
            Instruction instruction = thread.routine().at(pc);
            Opcode.Group group = instruction.opcode().group();
            interactions += group == Opcode.Group.MEMORY || group == Opcode.Group.SYNCHRONIZATION ? 1 : 0;
            if ((instruction.opcode() == Opcode.ADD
                            || instruction.opcode() == Opcode.SUB
                            || instruction.opcode() == Opcode.FAA)
                    && instruction.type() != Type.PTR
                    && !instruction.type().isFloating()) {
                long sum = Objects.requireNonNull(next)
                        .get(machine.slots().register(thread.number(), instruction.result()));
                if (sum == (int) sum) {
                    sums.computeIfAbsent(new Place(thread.number(), pc), added -> new LongSummaryStatistics())
                            .accept(sum);
                }
            }
        }

        Optional<Counter> widest() {
            return sums.entrySet().stream()
                    .map(entry -> new Counter(
                            machine.program().thread(entry.getKey().thread).routine(),
                            entry.getKey().pc,
                            Math.min(
                                    entry.getValue().getCount() - 1,
                                    entry.getValue().getMax() - entry.getValue().getMin())))
                    .filter(counter -> counter.span > 0)
                    .max(Comparator.comparingLong(Counter::span));
        }
    }
}
