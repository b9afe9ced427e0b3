package dev.interleave.trace;

import dev.interleave.Step;
import dev.interleave.Step.Event;
import dev.interleave.Trace;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.State;
import dev.interleave.machine.Type;
import dev.interleave.machine.assembly.Disassembler;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/** Puts a run into the terms of the public API. */
final class TraceBuilder {
    /** Every step repeats its line. */
    private static final int LONGEST_SOURCE = 500;

    private TraceBuilder() {}

    static Trace build(Run run, Explanation explanation) {
        List<Step> steps = new ArrayList<>();
        for (Action action : run.actions()) {
            steps.add(step(run, action, Optional.ofNullable(explanation.events().get(steps.size()))));
        }
        OptionalInt cycleStart = run.witness().cycleStart().isPresent()
                ? OptionalInt.of(run.actionsIn(run.cycleStart()))
                : OptionalInt.empty();
        List<String> threads = run.threads().stream().map(MachineThread::name).toList();
        return new Trace(
                threads,
                initial(run, explanation),
                steps,
                cycleStart,
                explanation.endings(),
                explanation.waitsFor(),
                room(run.machine().program()));
    }

    private static Trace.Room room(Program program) {
        Map<String, Integer> threads = new TreeMap<>(program.room().threads());
        List<Trace.Pool> pools = program.pools().stream()
                .map(pool -> program.room().pool(pool))
                .map(pool -> new Trace.Pool(pool.blocks(), pool.repeats()))
                .toList();
        return new Trace.Room(threads, pools);
    }

    private static Map<String, Step.Value> initial(Run run, Explanation explanation) {
        Machine machine = run.machine();
        Names names = new Names(machine);
        Set<String> touched = new HashSet<>();
        for (Action action : run.actions()) {
            action.reads().forEach(read -> touched.add(read.cell()));
            action.writes().forEach(write -> touched.add(write.cell()));
            action.deeds().forEach(deed -> touched.add(names.object(deed.object())));
        }
        explanation.waitsFor().forEach(edge -> touched.add(edge.object()));
        State start = machine.initialState();
        Map<String, Step.Value> initial = new LinkedHashMap<>();
        for (int slot = 0; slot < machine.slots().cellCount(); slot++) {
            if (touched.contains(names.cell(slot))
                    && Primitive.of(machine, slot).hasValue()) {
                initial.put(names.cell(slot), names.value(slot, start.get(slot)));
            }
        }
        return initial;
    }

    static Trace.Ending ending(String thread, Position position, String text) {
        return new Trace.Ending(thread, position.file().name(), position.line(), source(position), text);
    }

    private static Step step(Run run, Action action, Optional<Event> explained) {
        List<Event> events = new ArrayList<>();
        action.deeds().stream()
                .filter(deed -> !deed.text().isEmpty())
                .forEach(deed -> events.add(new Event(deed.kind(), deed.text())));
        new Events(run).of(action).ifPresent(events::add);
        explained.ifPresent(event -> {
            events.removeIf(own -> own.kind() == event.kind());
            events.add(event);
        });
        Position position = action.position();
        Effects effects = action.effects();
        Names names = new Names(run.machine());
        return new Step(
                action.kind().inTrace(),
                action.thread().name(),
                position.file().name(),
                position.line(),
                position.column(),
                source(position),
                action.pc(),
                instruction(action),
                action.continues(),
                effects.choices(),
                effects.reads().stream()
                        .filter(read -> !names.isInternal(read.cell()) && !fetchesThreadId(action))
                        .toList(),
                effects.writes().stream()
                        .filter(write -> !names.isInternal(write.cell()))
                        .toList(),
                effects.result(),
                effects.printed(),
                events,
                effects.queues(),
                effects.buffer());
    }

    /** The number that stands for a thread means nothing to a reader, who is told whom it joins. */
    private static boolean fetchesThreadId(Action action) {
        List<Instruction> code = action.thread().routine().code();
        return action.is(Opcode.LOAD)
                && action.code().type() == Type.U64
                && action.thread().routine().has(Opcode.JOIN)
                && code.subList(action.pc() + 1, code.size()).stream()
                        .takeWhile(next ->
                                next.position().line() == action.position().line() && next.opcode() != Opcode.LOAD)
                        .anyMatch(next -> next.opcode() == Opcode.JOIN);
    }

    private static String instruction(Action action) {
        return switch (action.kind()) {
            case STEP -> Disassembler.print(action.instruction());
            case FLUSH -> "FLUSH " + action.writes().get(0).cell();
            case SPURIOUS_WAKEUP, CRASH -> action.kind().name();
        };
    }

    private static String source(Position position) {
        String line = position.quotedLine();
        return line.length() > LONGEST_SOURCE
                ? line.substring(0, LONGEST_SOURCE).strip() + "..."
                : line;
    }
}
