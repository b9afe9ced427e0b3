package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;

/**
 * Checks the index of an array that is reached through a pointer, as in {@code queue->items[i]}. The machine knows only
 * where the whole object ends, and would let the index stray into the next member or row.
 */
final class Bounds {
    private final Lowering lowering;

    Bounds(Lowering lowering) {
        this.lowering = lowering;
    }

    void check(Expression.Index index, CType type, Value subscript, boolean allowsEnd) {
        if (!(type instanceof CType.ArrayOf array) || isFlexible(array, index.array())) {
            return;
        }
        int last = allowsEnd ? array.length() : array.length() - 1;
        if (subscript.isConstant() && subscript.constant() >= 0 && subscript.constant() <= last) {
            return;
        }
        Position position = index.position();
        Code code = lowering.code;
        int mark = code.mark();
        Label outside = new Label();
        Label inside = new Label();
        lowering.operators.branch(Relation.LESS, subscript, Value.of(0, Types.INT), outside, position);
        lowering.operators.branch(Relation.LESS_OR_EQUAL, subscript, Value.of(last, Types.INT), inside, position);
        code.bind(outside);
        String name = index.array() instanceof Expression.Member member ? member.name() : "an array";
        code.emit(Instruction.of(Opcode.UNDEFINED, position)
                .withText("an index out of the bounds of " + name + ", whose length is " + array.length()));
        code.bind(inside);
        code.release(mark);
    }

    /** Older programs write {@code data[1]} for {@code data[]} at the end of a struct, and allocate more. */
    private boolean isFlexible(CType.ArrayOf array, Expression expression) {
        return array.length() < 1
                || (array.length() == 1
                        && expression instanceof Expression.Member member
                        && lowering.constants.typeOf(member.owner()) instanceof StructType struct
                        && (struct.isUnion()
                                || struct.pathTo(member.name(), member.namePosition())
                                                .get(0)
                                        == struct.members().size() - 1));
    }
}
