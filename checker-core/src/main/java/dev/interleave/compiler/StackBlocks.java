package dev.interleave.compiler;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The memory of one call of a function that recursion can enter again: each piece is a block from a pool. */
final class StackBlocks {
    private final Lowering lowering;
    private final Symbol.Function function;

    /** Taken in advance, because an argument's copy outlives the registers of the expression that makes it. */
    private final List<Operand.Register> pointers;

    /** One for each temporary. It is null until a run gets there, which {@code &&} or {@code ?:} may prevent. */
    private final List<Operand.Register> temporaries;

    private int temporariesUsed;

    /** Begins a call. Its temporaries are freed when the exits that this opens are closed. */
    StackBlocks(Lowering lowering, Symbol.Function function) {
        this.lowering = lowering;
        this.function = function;
        Functions.Needs needs = lowering.file.functions.needs(function);
        pointers = registers(needs.blocks());
        temporaries = registers(needs.temporaries());
        Position position = function.body().position();
        for (Operand.Register pointer : temporaries) {
            lowering.code.move(pointer, new Operand.Constant(0), lowering.code.mark(), position);
            lowering.exits.open(free(pointer, position));
        }
    }

    private List<Operand.Register> registers(int count) {
        return Stream.generate(lowering.code::allocate).limit(count).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Memory until the end of the current scope. */
    Place.InMemory allocate(String name, CType type, boolean blank, Position position) {
        Operand.Register pointer = pointers.stream()
                .filter(register -> !lowering.exits.willFree(register))
                .findFirst()
                .orElseGet(() -> another(pointers));
        Instruction allocation = allocation(pointer, name, type, blank, position);
        lowering.code.emit(allocation);
        lowering.exits.open(free(pointer, position));
        lowering.exits.open(allocation);
        return new Place.Pointed(pointer, 0, type);
    }

    /** Memory until the call returns, or gets here again. */
    Place.InMemory temporary(String name, CType type, Position position) {
        Operand.Register pointer =
                temporariesUsed < temporaries.size() ? temporaries.get(temporariesUsed) : another(temporaries);
        temporariesUsed++;
        lowering.code.emit(free(pointer, position));
        lowering.code.emit(allocation(pointer, name, type, false, position));
        return new Place.Pointed(pointer, 0, type);
    }

    private Instruction allocation(
            Operand.Register pointer, String name, CType type, boolean blank, Position position) {
        Variable pool = lowering.file.pools.add(lowering, name, type.shape(position), !blank);
        return Allocations.instruction(pool, new Operand.Constant(pool.bytes()), position)
                .withResult(pointer.number());
    }

    private static Instruction free(Operand.Register pointer, Position position) {
        return Instruction.of(Opcode.FREE, position).withAddresses(new Address.Indirect(pointer, 0));
    }

    /** Too few were taken, so this pass will be repeated with more. */
    private Operand.Register another(List<Operand.Register> taken) {
        Operand.Register register =
                new Operand.Register(lowering.code.highestMark() + pointers.size() + temporaries.size());
        taken.add(register);
        lowering.file.functions.noteNeeds(function, new Functions.Needs(pointers.size(), temporaries.size()));
        return register;
    }
}
