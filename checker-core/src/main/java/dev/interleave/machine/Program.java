package dev.interleave.machine;

import dev.interleave.InputException;
import dev.interleave.Options;
import dev.interleave.Queues;
import dev.interleave.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Machine code: the shared variables, and the routines that run on them. */
public final class Program {
    /** Sets of threads are bit masks in a {@code long}. */
    public static final int MAX_THREADS = Options.MAX_THREADS;

    private final List<Variable> globals;
    private final List<Variable> pools;
    private final Room room;
    private final List<Routine> routines;
    private final List<MachineThread> threads;
    private final List<MachineThread> threadsAndObservers;
    private final long variableCells;

    /** The order of the routines numbers the threads. */
    public Program(List<Variable> globals, List<Routine> routines) {
        this(globals, List.of(), routines);
    }

    public Program(List<Variable> globals, List<Variable> pools, List<Routine> routines) {
        this(globals, pools, routines, Room.NONE);
    }

    private Program(List<Variable> globals, List<Variable> pools, List<Routine> routines, Room room) {
        this.globals = List.copyOf(globals);
        this.pools = List.copyOf(pools);
        this.routines = List.copyOf(routines);
        this.room = room;
        List<MachineThread> all = new ArrayList<>();
        routines.stream().filter(routine -> !routine.kind().isObserver()).forEach(routine -> start(routine, all));
        this.threads = List.copyOf(all);
        routines.stream().filter(routine -> routine.kind().isObserver()).forEach(routine -> start(routine, all));
        this.threadsAndObservers = List.copyOf(all);
        long cells = cellsOf(globals);
        for (MachineThread thread : all) {
            cells += cellsOf(thread.routine().locals());
            if (cells > Limits.CELLS) {
                throw thread.routine()
                        .position()
                        .error("With the locals of each thread, the variables are too large: the limit is "
                                + Limits.spell(Limits.CELLS) + " cells.");
            }
        }
        variableCells = cells;
        if (poolCells(room) > Limits.CELLS) {
            throw new InputException(
                    "The blocks of the heap are too large: the limit is " + Limits.spell(Limits.CELLS) + " cells.");
        }
    }

    private void start(Routine routine, List<MachineThread> all) {
        boolean spawned = routine.kind() == Routine.Kind.SPAWNED;
        int count = spawned ? room.threads(routine) : routine.count();
        boolean single = count == (spawned ? 1 : Routine.SINGLE);
        for (int index = 0; index < (single ? 1 : count); index++) {
            if (all.size() == MAX_THREADS && !routine.kind().isObserver()) {
                throw routine.position().error("too many threads: the limit is " + MAX_THREADS);
            }
            String name = single ? routine.name() : routine.name() + "[" + index + "]";
            all.add(new MachineThread(all.size(), name, routine, index));
        }
    }

    /** The same code, with slots for other numbers of threads and blocks. */
    public Program with(Room other) {
        return new Program(globals, pools, routines, other);
    }

    static long cellsOf(List<Variable> variables) {
        return variables.stream().mapToLong(Variable::cellCount).sum();
    }

    /** In the globals, and in the locals of each thread. */
    long variableCells() {
        return variableCells;
    }

    /** In the blocks that there would be in some room. */
    long poolCells(Room some) {
        return pools.stream()
                .mapToLong(pool -> (long) pool.cellCount()
                        * some.pool(pool).blocks()
                        * some.pool(pool).repeats())
                .sum();
    }

    public Room room() {
        return room;
    }

    public List<Variable> pools() {
        return pools;
    }

    /** Whether it was a program with {@code main}, and not a model. */
    public boolean hasMain() {
        return routines.stream().anyMatch(routine -> routine.kind() == Routine.Kind.MAIN);
    }

    public List<Variable> globals() {
        return globals;
    }

    public List<Routine> routines() {
        return routines;
    }

    public List<MachineThread> threads() {
        return threads;
    }

    /** The invariants and final conditions, which the engines run as if they were threads. */
    public List<MachineThread> observers() {
        return threadsAndObservers.subList(threads.size(), threadsAndObservers.size());
    }

    /** Those that apply to a state: the invariants and, if the run has ended, the final conditions. */
    public List<MachineThread> observersDue(boolean ended) {
        return observers().stream()
                .filter(observer -> ended || observer.routine().kind() == Routine.Kind.INVARIANT)
                .toList();
    }

    public List<MachineThread> threadsAndObservers() {
        return threadsAndObservers;
    }

    /** A thread or an observer. */
    public MachineThread thread(int number) {
        return threadsAndObservers.get(number);
    }

    public int mostRegisters() {
        return routines.stream().mapToInt(Routine::registerCount).max().orElse(0);
    }

    /** The most addresses and operands that one instruction has. */
    public int mostArguments() {
        return routines.stream().mapToInt(Routine::mostArguments).max().orElse(0);
    }

    public boolean has(Opcode opcode) {
        return routines.stream().anyMatch(routine -> routine.has(opcode));
    }

    /** Whether a thread can ever be in a queue. One that waits for a weak semaphore or lock is in none. */
    boolean usesQueues(Queues undeclared) {
        return has(Opcode.WAIT)
                || has(Opcode.TIMED_WAIT)
                || has(Opcode.BLOCK)
                || ((has(Opcode.P) || has(Opcode.LOCK)) && (undeclared != Queues.WEAK || declaresQueues()));
    }

    /** Whether all its memory is always alive and writable, and all its values are initialised integers. */
    public boolean isPlain() {
        return !hasMain()
                && pools.isEmpty()
                && !has(Opcode.BEGIN)
                && !has(Opcode.DESTROY)
                && !has(Opcode.TOUCH)
                && routines.stream()
                        .flatMap(routine -> routine.code().stream())
                        .noneMatch(instruction -> instruction.type().isFloating()
                                || instruction.operands().contains(new Operand.Constant(Type.UNSET)))
                && variables()
                        .allMatch(variable -> variable.kind() != Variable.Kind.CONSTANT
                                && IntStream.range(0, variable.cellCount())
                                        .noneMatch(cell -> variable.initialValue(cell) == Type.UNSET));
    }

    /** The globals, the pools and the locals. */
    public Stream<Variable> variables() {
        return Stream.concat(
                Stream.concat(globals.stream(), pools.stream()),
                routines.stream().flatMap(routine -> routine.locals().stream()));
    }

    /** Whether it waits on a condition that wakes spuriously unless the rules say otherwise. */
    public boolean hasPosixWait() {
        return routines.stream()
                .flatMap(routine -> routine.code().stream())
                .anyMatch(instruction -> instruction.opcode().waits() && instruction.type() == Type.POSIX_CONDITION);
    }

    /** Whether {@code --queues} applies to anything. */
    public boolean hasUndeclaredQueues() {
        return cells().anyMatch(cell ->
                cell.type().synchronizes() && cell.shape().queues().isEmpty());
    }

    private Stream<Variable.Cell> cells() {
        return variables().flatMap(variable -> variable.columns().stream());
    }

    private boolean declaresQueues() {
        return cells().anyMatch(cell ->
                cell.shape().queues().filter(queues -> queues != Queues.WEAK).isPresent());
    }
}
