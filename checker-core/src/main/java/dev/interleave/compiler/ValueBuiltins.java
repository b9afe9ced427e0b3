package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import java.util.List;

/** The built-ins that compute a value or speak of the running thread. */
final class ValueBuiltins {
    static final List<Builtin> ALL = List.of(
            Builtin.of("max", 1, Builtin.ANY, (lowering, call) -> extreme(Opcode.MAX, lowering, call)),
            Builtin.of("min", 1, Builtin.ANY, (lowering, call) -> extreme(Opcode.MIN, lowering, call)),
            Builtin.of("choose", 2, 2, ValueBuiltins::choose),
            Builtin.of("self", 0, 0, ValueBuiltins::self),
            Builtin.of("yield", Opcode.YIELD));

    private ValueBuiltins() {}

    /** Reads each operand, and each element of an array, once and in order. */
    private static Value extreme(Opcode opcode, Lowering lowering, Expression.Call call) {
        Code code = lowering.code;
        int mark = code.mark();
        Value best = null;
        for (Expression argument : call.arguments()) {
            Position position = argument.position();
            Code.Gap gap = code.gap();
            Term term = lowering.expressions.term(argument);
            best = best == null ? null : best.map(operand -> gap.preserve(operand, position));
            List<? extends Term> elements =
                    term instanceof Place.InMemory place && place.type() instanceof CType.ArrayOf
                            ? place.cells(position)
                            : List.of(term);
            // The subscripts of a row such as a[i + 1] are needed until its last element has been read.
            int kept = code.mark();
            for (int i = 0; i < elements.size(); i++) {
                Value next = Conversions.requireInteger(
                        lowering.accesses.read(elements.get(i), code.mark(), position), position);
                best = best == null
                        ? next
                        : lowering.operators.arithmetic(
                                opcode, best, next, i == elements.size() - 1 ? mark : kept, call.position());
            }
        }
        if (best == null) {
            throw call.position().error("Expected a number, but found an array with no elements.");
        }
        return best;
    }

    private static Value choose(Lowering lowering, Expression.Call call) {
        Position position = call.position();
        int mark = lowering.code.mark();
        List<Value> bounds = lowering.expressions.values(call.arguments());
        Value low = Conversions.requireInteger(bounds.get(0), position);
        Value high = Conversions.requireInteger(bounds.get(1), position);
        CType type = Conversions.common(low.type(), high.type());
        Instruction choose = Instruction.of(Opcode.CHOOSE, position)
                .withType(type.cell())
                .withOperands(
                        lowering.conversions.cast(low, type, position).operand(),
                        lowering.conversions.cast(high, type, position).operand());
        return new Value(lowering.code.compute(choose, mark), type);
    }

    private static Value self(Lowering lowering, Expression.Call call) {
        Instruction self = Instruction.of(Opcode.SELF, call.position());
        return new Value(lowering.code.compute(self, lowering.code.mark()), Types.INT);
    }
}
