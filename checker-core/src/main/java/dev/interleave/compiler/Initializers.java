package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.Initializer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives variables their first values. What an initialiser leaves out is zero, and a scalar fills a whole array. */
final class Initializers {
    private final Lowering lowering;
    private final Code code;
    private boolean beforeRun;

    Initializers(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    /** Gives {@code int a[] = {1, 2}} its length. */
    CType complete(CType type, @Nullable Initializer initializer) {
        if (type instanceof CType.ArrayOf array && array.length() == CType.ArrayOf.UNKNOWN && initializer != null) {
            int length = new InitializerLayout(lowering, type, initializer).length();
            return length == 0 ? type : new CType.ArrayOf(array.element(), length);
        }
        return type;
    }

    /** Whether the initialiser being read is that of a global or a static variable. */
    boolean isBeforeRun() {
        return beforeRun;
    }

    void shared(Storage storage, Initializer initializer) {
        InitialCells cells = new InitialCells(lowering.conversions, storage);
        boolean outer = beforeRun;
        beforeRun = true;
        try {
            layout(storage.type(), initializer)
                    .forEach((path, expression) ->
                            cells.set(path, lowering.constants.initialValue(expression), expression.position()));
        } finally {
            beforeRun = outer;
        }
        storage.initialize(cells.values());
    }

    /** Unless it is {@code blank}, memory is zero already: it is cleared whenever its scope is left. A register is not. */
    void local(String name, Place place, boolean blank, @Nullable Initializer initializer, Position declared) {
        Map<List<Integer>, Expression> entries = initializer == null ? Map.of() : layout(place.type(), initializer);
        int mark = code.mark();
        if (entries.isEmpty() && place instanceof Place.InRegister register) {
            Operand first = initializer == null ? lowering.file.blank() : new Operand.Constant(0);
            code.move(register.register(), first, mark, declared);
        }
        entries.forEach((path, expression) -> {
            Place part = lowering.places.part(place, path, declared);
            lowering.allocations.expect(expression, name, part.type());
            store(part, blank, expression, code.mark());
            code.release(mark);
        });
    }

    private void store(Place part, boolean blank, Expression expression, int mark) {
        Position position = expression.position();
        if (part instanceof Place.InRegister local) {
            Code.Gap before = code.gap();
            Value value = lowering.expressions.value(expression);
            // In "int x = x + 1" the new x is read, before it has a value.
            if (before.isFollowedByReadOf(local.register()) || value.operand().equals(local.register())) {
                before.add(Instruction.of(Opcode.MOV, position)
                        .withResult(local.register().number())
                        .withOperands(lowering.file.blank()));
            }
            lowering.accesses.initialize(local, value, mark, position);
        } else if (part instanceof Place.Bits) {
            lowering.accesses.initialize(part, lowering.expressions.value(expression), mark, position);
        } else if (part.type() instanceof StructType
                || (lowering.file.isProgram
                        && part.type() instanceof SyncType
                        && lowering.constants.typeOf(expression) instanceof SyncType)) {
            lowering.accesses.copy((Place.InMemory) part, lowering.expressions.term(expression), position);
        } else if (SyncType.within(part.type()).isPresent()) {
            long value = lowering.constants.integer(expression, "The initial value of a semaphore");
            for (Place.InMemory cell : ((Place.InMemory) part).cells(position)) {
                if (!(cell.type() instanceof SyncType object) || object.initialValue(value, position) != 0) {
                    code.emit(Accesses.access(Opcode.STORE, cell, position).withOperands(new Operand.Constant(value)));
                }
            }
        } else {
            Value value = lowering.expressions.value(expression);
            if (blank || !value.isZero()) {
                ((Place.InMemory) part)
                        .cells(position)
                        .forEach(cell -> lowering.accesses.initialize(cell, value, mark, position));
            }
        }
    }

    private Map<List<Integer>, Expression> layout(CType type, Initializer initializer) {
        return new InitializerLayout(lowering, type, initializer).entries();
    }
}
