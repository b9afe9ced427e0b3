package dev.interleave.check;

import dev.interleave.InputException;
import dev.interleave.Options;
import dev.interleave.Outcome;
import dev.interleave.Trace;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Slots;
import dev.interleave.machine.State;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a final state that is shown as its outcome. */
public record Projection(Machine machine, List<Integer> cells) {
    private static final String OUTPUT = "output";
    private static final String LIBRARY_PREFIX = "__";

    /** The values of the cells, and what was printed. */
    public record Reading(List<Long> values, String output) implements Comparable<Reading> {
        @Override
        public int compareTo(Reading other) {
            int order = Arrays.compare(values.toArray(Long[]::new), other.values.toArray(Long[]::new));
            return order != 0 ? order : output.compareTo(other.output);
        }
    }

    /** Without names, shows every global that holds data, and the output. A variable named output wins over the output. */
    public static Projection of(Program program, Options options, List<String> names) {
        Machine silent = new Machine(program, Rules.of(options, false));
        Slots slots = silent.slots();
        List<Integer> data = IntStream.range(0, slots.cellCount())
                .filter(slot -> isData(slots, slot))
                .boxed()
                .toList();
        Set<Integer> cells = new LinkedHashSet<>(names.isEmpty() ? data : List.of());
        boolean output = names.isEmpty() && program.has(Opcode.PRINT);
        for (String name : names) {
            List<Integer> named = data.stream()
                    .filter(slot -> isPartOf(slots.cellName(slot), name))
                    .toList();
            if (named.isEmpty() && !name.equals(OUTPUT)) {
                Stream<String> known = data.stream()
                        .map(slot -> slots.blockOf(slot).variable().name())
                        .distinct();
                throw InputException.unknownName(
                        "variable",
                        name,
                        Stream.concat(known, Stream.of(OUTPUT)).toList());
            }
            output |= named.isEmpty();
            cells.addAll(named);
        }
        return new Projection(output ? new Machine(program, Rules.of(options, true)) : silent, List.copyOf(cells));
    }

    private static boolean isData(Slots slots, int slot) {
        Type type = slots.cell(slot).type();
        return slots.blockOf(slot).variable().kind() == Variable.Kind.GLOBAL
                && !slots.blockOf(slot).variable().name().startsWith(LIBRARY_PREFIX)
                && (!type.synchronizes() || type == Type.SEMAPHORE || type == Type.BINARY_SEMAPHORE);
    }

    private static boolean isPartOf(String cell, String name) {
        return cell.equals(name) || cell.startsWith(name + "[") || cell.startsWith(name + ".");
    }

    /** The keys of {@link Outcome#toMap()}. */
    public Set<String> names() {
        Reading blank = new Reading(Collections.nCopies(cells.size(), 0L), "");
        return outcome(blank, new Trace(List.of(), OptionalInt.empty())).toMap().keySet();
    }

    public Reading read(State state) {
        return new Reading(
                cells.stream().map(state::get).toList(),
                machine.rules().keepsOutput() ? machine.output().text(state) : "");
    }

    public Outcome outcome(Reading reading, Trace trace) {
        Map<String, Long> values = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            values.put(machine.slots().cellName(cells.get(i)), reading.values.get(i));
        }
        return new Outcome(
                values,
                Optional.of(reading.output).filter(text -> machine.rules().keepsOutput()),
                trace);
    }
}
