package dev.interleave.diagram;

import dev.interleave.diagram.Diagram.Kind;
import dev.interleave.diagram.Diagram.Node;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Operand;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Routine;
import dev.interleave.search.Whereabouts;
import dev.interleave.source.Position;
import dev.interleave.trace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The words on a diagram's nodes and edges. What is the same in every state is left out. */
final class Labels {
    private static final int MOST_CELLS = 16;
    private static final int LONGEST_SOURCE = 40;

    private record Register(int thread, int number) {}

    private final Transitions transitions;
    private final Machine machine;
    private final Whereabouts whereabouts;
    private final List<Integer> cells;
    private final List<Register> registers;

    Labels(Transitions transitions, List<PlainState> states) {
        this.transitions = transitions;
        machine = transitions.facts().machine();
        whereabouts = transitions.whereabouts();
        cells = IntStream.range(0, machine.slots().cellCount())
                .filter(slot -> states.stream()
                        .anyMatch(state -> state.get(slot) != states.get(0).get(slot)))
                .boxed()
                .toList();
        registers = machine.program().threads().stream()
                .flatMap(thread -> IntStream.range(0, thread.routine().registerCount())
                        .mapToObj(number -> new Register(thread.number(), number)))
                .filter(register -> varies(register, states))
                .toList();
    }

    Node node(int number, PlainState state) {
        Snapshot snapshot = new Snapshot(machine, state);
        List<String> lines = new ArrayList<>();
        machine.program().threads().forEach(thread -> lines.add(thread(thread, state, snapshot)));
        List<String> memory =
                cells.stream().flatMap(slot -> snapshot.cell(slot).stream()).toList();
        lines.addAll(memory.subList(0, Math.min(memory.size(), MOST_CELLS)));
        if (memory.size() > MOST_CELLS) {
            lines.add("and " + (memory.size() - MOST_CELLS) + " more");
        }

        List<String> faults = new ArrayList<>();
        if (!whereabouts.conflict(state).isEmpty()) {
            faults.add("mutual exclusion fails");
        }
        transitions.falseCondition(state).map(Labels::failure).ifPresent(faults::add);
        lines.addAll(faults);
        Kind kind = !faults.isEmpty() ? Kind.FAULTY : whereabouts.hasEnded(state) ? Kind.ENDED : Kind.ORDINARY;
        return new Node(number, kind, List.copyOf(lines));
    }

    String edge(PlainState before, Transition step) {
        Move move = step.move();
        MachineThread thread = machine.program().thread(move.thread());
        String deed = switch (move.kind()) {
            case STEP -> source(thread.routine().at(step.pc()).position()) + choices(move);
            case FLUSH ->
                new Snapshot(machine, before).buffer(thread).get(move.choices().get(0)) + " reaches memory";
            case SPURIOUS_WAKEUP -> "wakes spuriously";
            case CRASH -> "crashes";
        };
        return thread.name() + ": " + deed;
    }

    static String failure(Failure failure) {
        return switch (failure.kind()) {
            case ASSERTION -> "false: " + failure.detail();
            case UNDEFINED_BEHAVIOR -> "undefined: " + failure.detail();
            case BEYOND_LIMIT -> "not followed: " + failure.detail();
        };
    }

    private String thread(MachineThread thread, PlainState state, Snapshot snapshot) {
        int pc = whereabouts.pc(state, thread.number());
        List<String> parts = new ArrayList<>(List.of(thread.name() + " " + place(thread.routine(), pc)));
        if ((whereabouts.marks(state, thread.number()) & Whereabouts.INSIDE) != 0) {
            parts.add("inside");
        }
        snapshot.queueOf(thread).ifPresent(object -> parts.add("queued on " + object));
        for (Register register : registers) {
            if (register.thread() == thread.number() && isLive(register, state)) {
                parts.add(new Operand.Register(register.number()) + " = " + value(register, state));
            }
        }
        snapshot.buffer(thread).forEach(store -> parts.add("pending " + store));
        return String.join(", ", parts);
    }

    private static String place(Routine routine, int pc) {
        if (pc == routine.finished()) {
            return routine.kind() == Routine.Kind.SPAWNED ? "is not running" : "has finished";
        }
        Instruction next = routine.at(pc);
        return "at " + next.position().line() + " " + next.opcode();
    }

    private static String source(Position position) {
        String text = position.quotedLine();
        return text.codePointCount(0, text.length()) <= LONGEST_SOURCE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_SOURCE)) + "...";
    }

    private static String choices(Move move) {
        return move.choices().isEmpty() ? "" : " choice " + move.choices();
    }

    private boolean varies(Register register, List<PlainState> states) {
        return states.stream()
                        .filter(state -> isLive(register, state))
                        .mapToLong(state -> value(register, state))
                        .distinct()
                        .count()
                > 1;
    }

    private boolean isLive(Register register, PlainState state) {
        Routine routine = machine.program().thread(register.thread()).routine();
        return transitions
                .facts()
                .registers(routine)
                .isLive(whereabouts.pc(state, register.thread()), register.number());
    }

    private long value(Register register, PlainState state) {
        return whereabouts.register(state, register.thread(), register.number());
    }
}
