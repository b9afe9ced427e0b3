package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import java.util.List;

/** The read-modify-write instructions, and {@code fence}. */
final class AtomicBuiltins {
    static final List<Builtin> ALL = List.of(
            indivisible(
                    "test_and_set TAS",
                    1,
                    2,
                    (lowering, call) ->
                            access(call.arguments().size() == 1 ? Opcode.TAS : Opcode.XCHG, lowering, call)),
            indivisible("exchange xchg", 2, 2, AtomicBuiltins::exchange),
            indivisible("swap", 2, 2, AtomicBuiltins::swap),
            indivisible("fetch_and_add FAA", 1, 2, (lowering, call) -> access(Opcode.FAA, lowering, call)),
            indivisible("compare_and_swap CAS", 3, 3, (lowering, call) -> access(Opcode.CAS, lowering, call)),
            indivisible("load_linked", 1, 1, (lowering, call) -> access(Opcode.LL, lowering, call)),
            indivisible("store_conditional", 2, 2, (lowering, call) -> access(Opcode.SC, lowering, call)),
            Builtin.of("fence", Opcode.FENCE));

    private AtomicBuiltins() {}

    private static Builtin indivisible(String spellings, int minArguments, int maxArguments, Builtin.Lowerer lowerer) {
        return new Builtin(spellings, minArguments, maxArguments, true, lowerer);
    }

    /** Some books call the swap of two variables {@code exchange(&a, &b)}. */
    private static Term exchange(Lowering lowering, Expression.Call call) {
        boolean swaps = call.arguments().get(1) instanceof Expression.AddressOf
                && lowering.code
                                .trial(() -> cell(lowering, call.arguments().get(0)))
                                .result()
                                .type()
                        instanceof CType.Int;
        return swaps ? swap(lowering, call) : access(Opcode.XCHG, lowering, call);
    }

    private static Value access(Opcode opcode, Lowering lowering, Expression.Call call) {
        Position position = call.position();
        int mark = lowering.code.mark();
        List<Expression> arguments = call.arguments();
        Sequence sequence = new Sequence(lowering.code);
        sequence.add(lowering.accesses.inMemory(cell(lowering, arguments.get(0))), position);
        for (Expression argument : arguments.subList(1, arguments.size())) {
            sequence.add(lowering.expressions.value(argument), position);
        }
        if (opcode == Opcode.FAA && arguments.size() == 1) {
            sequence.add(Value.of(1, Types.INT), position);
        }
        List<Term> terms = sequence.terms();
        Place.InMemory cell = (Place.InMemory) terms.get(0);
        if (opcode == Opcode.FAA && !(cell.type() instanceof CType.Int)) {
            throw arguments.get(0).position().error("Expected an integer, but found " + cell.type() + ".");
        }
        Operand[] operands = terms.stream()
                .skip(1)
                .map(Value.class::cast)
                .map(value ->
                        lowering.accesses.forCell(value, opcode == Opcode.FAA ? Types.LONG : cell.type(), position))
                .toArray(Operand[]::new);
        Operand result =
                lowering.code.compute(Accesses.access(opcode, cell, position).withOperands(operands), mark);
        return new Value(result, opcode == Opcode.SC ? Types.BOOL : cell.type());
    }

    private static Value swap(Lowering lowering, Expression.Call call) {
        Position position = call.position();
        Code code = lowering.code;
        Sequence sequence = new Sequence(code);
        call.arguments().forEach(argument -> sequence.add(cell(lowering, argument), position));
        List<Term> terms = sequence.terms();
        boolean localFirst = terms.get(0) instanceof Place.InRegister;
        Place first = (Place) terms.get(localFirst ? 1 : 0);
        Place second = (Place) terms.get(localFirst ? 0 : 1);
        Exits.Point outside = lowering.exits.here();
        if (second instanceof Place.InMemory) {
            lowering.sections.openAtomic(position);
        }
        Value incoming = lowering.accesses.read(second, code.mark(), position);
        int mark = code.mark();
        Operand outgoing;
        if (first instanceof Place.InMemory cell) {
            Operand operand = lowering.accesses.forCell(incoming, cell.type(), position);
            outgoing = code.compute(Accesses.access(Opcode.XCHG, cell, position).withOperands(operand), mark);
        } else {
            Operand register = ((Place.InRegister) first).register();
            outgoing = code.compute(Instruction.of(Opcode.MOV, position).withOperands(register), mark);
            lowering.accesses.write(first, incoming, code.mark(), position);
        }
        lowering.accesses.write(second, new Value(outgoing, first.type()), mark, position);
        lowering.exits.closeTo(outside, position);
        return Value.VOID;
    }

    /** The {@code &} is optional. Without it, a pointer to a scalar means what it points to, as it would in C. */
    private static Place cell(Lowering lowering, Expression operand) {
        Position position = operand.position();
        int mark = lowering.code.mark();
        Place place;
        if (operand instanceof Expression.AddressOf address) {
            place = lowering.places.writable(address.operand());
        } else if (lowering.constants.typeOf(operand) instanceof CType.PointerTo pointer
                && pointer.target().isScalar()) {
            place = lowering.places.target(lowering.expressions.term(operand), mark, position);
        } else {
            place = lowering.places.writable(operand);
        }
        if (place.type() instanceof SyncType object) {
            throw object.usedAsValue(position);
        } else if (!place.type().isScalar()) {
            throw position.error("Expected one variable, but found " + place.type() + ".");
        } else if (place instanceof Place.Bits) {
            throw position.error("A bit-field has no address.");
        }
        return place;
    }
}
