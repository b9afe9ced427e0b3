package dev.interleave.analysis;

import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Everything that is worked out about a program before it is searched. Both engines use the same facts. */
public final class Facts {
    private final Machine machine;
    private final Map<Routine, Registers> registers = new HashMap<>();
    private final Sharing sharing;
    private final HeapPointers heapPointers;
    private final List<WaitingLoops> waitingLoops = new ArrayList<>();
    private final List<Doorway> doorways = new ArrayList<>();
    private final Counters counters;

    public Facts(Machine machine) {
        this(machine, List.of());
    }

    /** The exact values of {@code shownCells} matter, so they are in no family of counters. */
    public Facts(Machine machine, List<Integer> shownCells) {
        this.machine = machine;
        Program program = machine.program();
        program.routines().forEach(routine -> registers.put(routine, new Registers(routine)));
        PointsTo pointsTo = new PointsTo(program, this::registers);
        heapPointers = new HeapPointers(machine, pointsTo);
        sharing = new Sharing(machine, pointsTo, this::registers);
        counters = FamilyInference.infer(machine, sharing, this::registers, shownCells);
        Map<Routine, ControlFlow> flows = new HashMap<>();
        Map<Routine, List<Loop>> loops = new HashMap<>();
        for (MachineThread thread : program.threads()) {
            Routine routine = thread.routine();
            ControlFlow flow = flows.computeIfAbsent(routine, ControlFlow::new);
            WaitingLoops waiting = new WaitingLoops(
                    loops.computeIfAbsent(routine, Loop::outermost), flow, Influence.branches(thread, sharing, flow));
            waitingLoops.add(waiting);
            doorways.add(routine.isContender() ? new Doorway(thread, waiting, sharing) : Doorway.NONE);
        }
    }

    public Machine machine() {
        return machine;
    }

    public Program program() {
        return machine.program();
    }

    public Registers registers(Routine routine) {
        return Objects.requireNonNull(registers.get(routine));
    }

    public Sharing sharing() {
        return sharing;
    }

    public HeapPointers heapPointers() {
        return heapPointers;
    }

    public Counters counters() {
        return counters;
    }

    public boolean isInWaitingLoop(int thread, int pc) {
        return thread < waitingLoops.size() && waitingLoops.get(thread).contains(pc);
    }

    public Doorway doorway(int thread) {
        return thread < doorways.size() ? doorways.get(thread) : Doorway.NONE;
    }
}
