package dev.interleave.compiler;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The locals of one routine that live in memory. Each has its initial values whenever it is out of scope. */
final class Locals {
    private record Use(
            String name,
            CType type,
            boolean blank,
            @Nullable Position site) {}

    private final FileContext file;
    private final Code code;
    private final Exits exits;
    private final Map<String, Variable> byName = new LinkedHashMap<>();
    private final Map<Use, List<Storage>> byUse = new HashMap<>();
    private final Map<Storage, Storage> ownCopies = new HashMap<>();
    private final FreeNames names;
    private final Code.Gap threadStart;
    private @Nullable StackBlocks blocks;
    private long cells;

    Locals(FileContext file, Code code, Exits exits) {
        this.file = file;
        this.code = code;
        this.exits = exits;
        this.threadStart = code.gap();
        this.names = new FreeNames(name -> file.globals.has(name) || byName.containsKey(name));
    }

    /** Zeroed memory until the end of the current scope. The calls of one function share theirs. */
    Place.InMemory allocate(String name, CType type, Position position) {
        return allocate(name, type, false, position);
    }

    /** @param blank whether it has no initialiser, and so in a program starts uninitialised */
    Place.InMemory allocate(String name, CType type, boolean blank, Position position) {
        return allocate(new Use(name, type, blank && file.isProgram, null), position);
    }

    /**
     * Memory that outlasts its expression, and is shared only with what comes from the same place. The header of a loop
     * is lowered after the body, so it would otherwise take the body's memory while both live.
     */
    Place.InMemory temporary(String name, CType type, Position position) {
        return blocks != null && !code.isOnTrial()
                ? blocks.temporary(name, type, position)
                : allocate(new Use(name, type, false, position), position);
    }

    private Place.InMemory allocate(Use use, Position position) {
        if (blocks != null) {
            return blocks.allocate(use.name(), use.type(), use.blank(), position);
        }
        List<Storage> earlier = byUse.computeIfAbsent(use, first -> new ArrayList<>());
        Storage storage = earlier.stream()
                .filter(candidate -> !exits.willClear(candidate.variable()))
                .findFirst()
                .orElse(null);
        if (storage == null) {
            storage = create(
                    use.name(), use.type(), use.blank() ? Variable::uninitialized : UnaryOperator.identity(), position);
            earlier.add(storage);
        }
        exits.open(Instruction.of(Opcode.CLEAR, position).withAddresses(Address.of(storage.variable())));
        if (file.isProgram) {
            Instruction begin = Instruction.of(Opcode.BEGIN, position).withAddresses(Address.of(storage.variable()));
            code.emit(begin);
            exits.open(begin);
        }
        return Place.Named.whole(storage);
    }

    /** Zeroes memory that its scope may not have cleared. A block from a pool is always new. */
    void renew(Place.InMemory place, Position position) {
        if (place instanceof Place.Named named) {
            code.emit(Instruction.of(Opcode.CLEAR, position).withAddresses(named.address()));
            if (file.isProgram) {
                code.emit(Instruction.of(Opcode.BEGIN, position).withAddresses(named.address()));
            }
        }
    }

    /** The running thread's copy of a {@code _Thread_local} variable. */
    Place.Named ownCopy(Storage pattern, Position position) {
        return Place.Named.whole(ownCopies.computeIfAbsent(pattern, unused -> {
            long[] values = IntStream.range(0, pattern.variable().cellCount())
                    .mapToLong(pattern.variable()::initialValue)
                    .toArray();
            Storage copy = create(
                    pattern.variable().name(),
                    pattern.type(),
                    zeros -> Variable.local(zeros.name(), zeros.shape(), zeros.number(), values),
                    position);
            if (file.isProgram) {
                threadStart.add(Instruction.of(Opcode.BEGIN, position).withAddresses(Address.of(copy.variable())));
            }
            code.atFinish(Instruction.of(Opcode.CLEAR, position).withAddresses(Address.of(copy.variable())));
            return copy;
        }));
    }

    /** Only a pointer can outlast a local, so one whose address is never taken needs no BEGIN. */
    static List<Instruction> withoutIdleBegins(List<Instruction> code) {
        Set<Variable> addressed = new HashSet<>();
        for (Instruction instruction : code) {
            if (instruction.opcode() == Opcode.LEA && instruction.address() instanceof Address.Direct direct) {
                addressed.add(direct.variable());
            }
        }
        return IntStream.range(0, code.size())
                .mapToObj(pc -> {
                    Instruction instruction = code.get(pc);
                    return instruction.opcode() == Opcode.BEGIN
                                    && instruction.address() instanceof Address.Direct direct
                                    && !addressed.contains(direct.variable())
                            ? Instruction.of(Opcode.JMP, instruction.position()).withTarget(pc + 1)
                            : instruction;
                })
                .toList();
    }

    private Storage create(String name, CType type, UnaryOperator<Variable> filling, Position position) {
        Shape shape = type.shape(position);
        Globals.checkCells(cells + shape.cells(), position);
        cells += shape.cells();
        String free = names.like(name);
        Variable variable = filling.apply(Variable.local(free, shape, byName.size()));
        byName.put(free, variable);
        return new Storage(type, variable, null);
    }

    /** Lowers the body of a function, whose memory comes from {@code own} if it has that. */
    void during(@Nullable StackBlocks own, Runnable body) {
        StackBlocks outer = blocks;
        blocks = own;
        try {
            body.run();
        } finally {
            blocks = outer;
        }
    }

    /** From here on, no memory is shared with what came before. */
    void stopReusing() {
        byUse.clear();
    }

    List<Variable> variables() {
        return List.copyOf(byName.values());
    }
}
