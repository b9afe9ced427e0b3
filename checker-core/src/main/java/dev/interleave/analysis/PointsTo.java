package dev.interleave.analysis;

import dev.interleave.analysis.Worklist.Holder;
import dev.interleave.analysis.Worklist.Site;
import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The {@link Values} of each web and column: Andersen's analysis, with byte offsets. Integers are followed too, since C
 * converts freely between the two and they decide the offsets. It relies, as {@link Pointer} does, on no pointer being
 * made up, or moved so far that it lands in another object.
 */
final class PointsTo {
    private record Access(Variable variable, Range offsets, int bytes) {}

    private final Program program;
    private final Function<Routine, Registers> registers;
    private final Map<Routine, Holder[]> webs = new HashMap<>();
    private final Map<Column, Holder> columns = new HashMap<>();
    private final Map<String, Holder> arguments = new LinkedHashMap<>();
    private final Holder results = new Holder();
    private final Map<Access, List<Overlap>> overlaps = new HashMap<>();
    private final Worklist worklist = new Worklist();

    PointsTo(Program program, Function<Routine, Registers> registers) {
        this.program = program;
        this.registers = registers;
        program.variables().forEach(this::initialize);
        results.values = constant(0);
        program.routines().forEach(this::initialize);
        worklist.drain(this::propagate);
    }

    private void initialize(Variable variable) {
        for (int cell = 0; cell < variable.cellCount(); cell++) {
            int column = variable.cell(cell).column();
            if (cell == column || variable.initialValue(cell) != variable.initialValue(column)) {
                Holder holder = column(new Column(variable, column));
                holder.values = holder.values.join(constant(variable.initialValue(cell)));
            }
        }
    }

    private void initialize(Routine routine) {
        Registers live = registers.apply(routine);
        Holder[] holders = new Holder[live.webCount()];
        Arrays.setAll(holders, web -> new Holder());
        for (int register : live.liveAt(0)) {
            holders[live.webAt(0, register)].values = constant(0);
        }
        webs.put(routine, holders);
        IntStream.range(0, routine.finished())
                .filter(routine::isReachable)
                .forEach(pc -> worklist.schedule(routine, pc));
    }

    private void propagate(Site site) {
        Instruction instruction = site.routine.at(site.pc);
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.SPAWN || opcode == Opcode.FINISH) {
            worklist.add(site, opcode == Opcode.SPAWN ? argument(instruction.text()) : results, operand(site, 0));
        } else if (opcode.group() == Opcode.Group.SYNCHRONIZATION) {
            overlaps(site.routine, site.pc).forEach(overlap -> scramble(site, overlap.column(), Values.NONE));
        } else if (opcode.writesMemory() && !opcode.managesMemory() && opcode != Opcode.TOUCH) {
            store(site, written(site).converted(instruction.type()));
        }
        if (instruction.result() != Instruction.NONE) {
            worklist.add(site, web(site.routine, registers.apply(site.routine).webOfResult(site.pc)), result(site));
        }
    }

    private Values result(Site site) {
        Instruction instruction = site.routine.at(site.pc);
        Opcode opcode = instruction.opcode();
        int last = instruction.operands().size() - 1;
        if (opcode.isPure()) {
            return Values.apply(opcode, instruction.type(), operand(site, 0), operand(site, last));
        }
        return switch (opcode) {
            case LOAD, LL, TAS, XCHG, CAS, FAA -> load(site);
            case LEA, ALLOC -> pointers(site.routine, site.pc, instruction.address());
            case ARG -> worklist.read(argument(site.routine.name()));
            case REAP -> worklist.read(results);
            case SPAWN, SELF, INDEX, SIZE, SPAN -> Values.of(Range.between(0, Integer.MAX_VALUE));
            case CHOOSE -> {
                Values ends = operand(site, 0).join(operand(site, last));
                yield ends.targets().isEmpty()
                        ? Values.of(Range.between(
                                ends.numbers().low(), ends.numbers().high()))
                        : ends.scrambled();
            }
            case SAMPLE, FORMAT, MATH ->
                IntStream.rangeClosed(0, last)
                        .mapToObj(index -> operand(site, index))
                        .reduce(Values.NONE, Values::join)
                        .scrambled();
            default -> Values.ANY_NUMBER;
        };
    }

    private Values written(Site site) {
        return switch (site.routine.at(site.pc).opcode()) {
            case TAS -> constant(1);
            case CAS -> operand(site, 1);
            case FAA -> Values.apply(Opcode.ADD, Type.U64, load(site), operand(site, 0));
            default -> operand(site, 0);
        };
    }

    private Values load(Site site) {
        Values loaded = Values.NONE;
        List<Overlap> touched = overlaps(site.routine, site.pc);
        for (Overlap overlap : touched) {
            Values held = worklist.read(column(overlap.column()));
            loaded = loaded.join(overlap.whole() ? held : held.scrambled());
        }
        // Padding reads as 0, and a name is never of padding.
        boolean named = site.routine.at(site.pc).address() instanceof Address.Direct;
        return (named ? loaded : loaded.join(constant(0)))
                .converted(site.routine.at(site.pc).type());
    }

    private void store(Site site, Values values) {
        for (Overlap overlap : overlaps(site.routine, site.pc)) {
            Column column = overlap.column();
            if (overlap.whole()) {
                worklist.add(
                        site, column(column), values.converted(column.first().type()));
            } else {
                scramble(site, column, values);
            }
        }
    }

    /** To change part of a pointer is to move it. */
    private void scramble(Site site, Column column, Values values) {
        worklist.add(
                site, column(column), worklist.read(column(column)).join(values).scrambled());
    }

    private Values operand(Site site, int index) {
        return of(site.routine, site.pc, site.routine.at(site.pc).operand(index));
    }

    /** The values of an operand of the instruction at {@code pc}. */
    Values of(Routine routine, int pc, Operand operand) {
        return operand instanceof Operand.Register register
                ? ofWeb(routine, registers.apply(routine).webAt(pc, register.number()))
                : constant(((Operand.Constant) operand).value());
    }

    Values ofWeb(Routine routine, int web) {
        return worklist.read(web(routine, web));
    }

    Values contents(Column column) {
        return column(column).values;
    }

    /** Where an address of the instruction at {@code pc} may lie. */
    Values pointers(Routine routine, int pc, Address address) {
        if (address instanceof Address.Indirect indirect) {
            return of(routine, pc, indirect.pointer()).offsetBy(indirect.byteOffset());
        }
        Address.Direct direct = (Address.Direct) address;
        Range offsets = Range.of(direct.byteOffset());
        for (int i = 0; i < direct.subscripts().size(); i++) {
            Address.Subscript subscript = direct.subscripts().get(i);
            Range index = of(routine, pc, subscript.index())
                    .numbers()
                    .within(0, Machine.indexLimit(routine.at(pc), direct, i) - 1L);
            offsets = offsets.plus(index.times(Range.of(subscript.byteStride())));
        }
        return Values.pointer(direct.variable(), offsets);
    }

    /** The columns that an access or a synchronisation instruction may touch. */
    List<Overlap> overlaps(Routine routine, int pc) {
        List<Overlap> all = new ArrayList<>();
        int bytes = bytesAccessed(routine.at(pc));
        for (Address address : routine.at(pc).addresses()) {
            pointers(routine, pc, address)
                    .targets()
                    .forEach((variable, offsets) -> all.addAll(overlaps.computeIfAbsent(
                            new Access(variable, offsets, bytes), access -> Overlap.of(variable, offsets, bytes))));
        }
        return all;
    }

    static int bytesAccessed(Instruction instruction) {
        return instruction.opcode().group() == Opcode.Group.SYNCHRONIZATION
                ? Type.MUTEX.bytes()
                : instruction.opcode().measuresMemory() ? 1 : instruction.type().bytes();
    }

    /** The globals, and whatever can be reached through pointers from them or from what threads pass to each other. */
    Set<Variable> shared() {
        Set<Variable> shared = new LinkedHashSet<>(program.globals());
        arguments
                .values()
                .forEach(argument -> shared.addAll(argument.values.targets().keySet()));
        shared.addAll(results.values.targets().keySet());
        Deque<Variable> unvisited = new ArrayDeque<>(shared);
        while (!unvisited.isEmpty()) {
            for (Column column : Column.allOf(unvisited.pop())) {
                contents(column).targets().keySet().stream().filter(shared::add).forEach(unvisited::push);
            }
        }
        return shared;
    }

    private Values constant(long value) {
        return Values.constant(value, program.globals());
    }

    private Holder web(Routine routine, int number) {
        return Objects.requireNonNull(webs.get(routine))[number];
    }

    private Holder column(Column column) {
        return columns.computeIfAbsent(column, added -> new Holder());
    }

    private Holder argument(String routine) {
        return arguments.computeIfAbsent(routine, added -> new Holder());
    }
}
