package dev.interleave.compiler;

import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import dev.interleave.syntax.BinaryOperator;
import dev.interleave.syntax.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers expressions, strictly from left to right. */
final class Expressions {
    private final Lowering lowering;
    private final Code code;
    private @Nullable Expression discarded;
    private final Extensions extensions;

    Expressions(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
        this.extensions = new Extensions(lowering);
    }

    /** The scalar value of an expression. */
    Value value(Expression expression) {
        int mark = code.mark();
        return lowering.accesses.read(term(expression), mark, expression.position());
    }

    Value integer(Expression expression) {
        return Conversions.requireInteger(value(expression), expression.position());
    }

    /** The values of several operands, each as it was when its turn came. */
    List<Value> values(List<Expression> operands) {
        Sequence sequence = new Sequence(code);
        operands.forEach(operand -> sequence.add(value(operand), operand.position()));
        return sequence.values();
    }

    /** Evaluates an expression for its effects. A mention of a shared variable is still a LOAD. */
    void discard(Expression expression) {
        int mark = code.mark();
        discarded = expression;
        if (expression instanceof Expression.Assignment assignment) {
            lowering.assignments.assign(assignment, false);
        } else if (expression instanceof Expression.Update update) {
            lowering.assignments.update(update, false);
        } else if (expression instanceof Expression.Comma comma) {
            comma.operands().forEach(this::discard);
        } else if (term(expression) instanceof Place.InMemory place
                && place.type().isCell()) {
            lowering.accesses.read(place, mark, expression.position());
        }
        code.release(mark);
    }

    /** Whether nothing uses the value of the call that is about to be lowered. */
    @SuppressWarnings("ReferenceEquality")
    boolean isDiscarded(Expression.Call call) {
        return discarded == call;
    }

    Term term(Expression expression) {
        lowering.descend(expression.position());
        Term term = lower(expression);
        lowering.ascend();
        boolean isTest = expression instanceof Expression.Not
                || expression instanceof Expression.Logical
                || expression instanceof Expression.Binary;
        // In C the result of a test is an int.
        return lowering.file.isProgram
                        && isTest
                        && term instanceof Value value
                        && value.type().equals(Types.BOOL)
                ? new Value(value.operand(), Types.INT)
                : term;
    }

    private Term lower(Expression expression) {
        int mark = code.mark();
        Position position = expression.position();
        if (expression instanceof Expression.Name name) {
            return lowering.places.name(name);
        } else if (expression instanceof Expression.IntegerLiteral literal) {
            Type type = literal.wide()
                    ? (literal.unsigned() ? Type.U64 : Type.I64)
                    : (literal.unsigned() ? Type.U32 : Type.I32);
            return Value.of(literal.value(), CType.Int.of(type));
        } else if (expression instanceof Expression.FloatingLiteral literal) {
            return lowering.conversions.cast(
                    Value.ofDouble(literal.value()), literal.single() ? Types.FLOAT : Types.DOUBLE, position);
        } else if (expression instanceof Expression.StringLiteral literal) {
            return Place.Named.whole(lowering.file.globals.string(literal.bytes(), position));
        } else if (expression instanceof Expression.Index index) {
            return lowering.places.index(index, false);
        } else if (expression instanceof Expression.Member member) {
            return lowering.places.member(member);
        } else if (expression instanceof Expression.Dereference dereference) {
            return lowering.places.target(term(dereference.pointer()), mark, position);
        } else if (expression instanceof Expression.AddressOf address) {
            return lowering.places.address(address.operand());
        } else if (expression instanceof Expression.Assignment assignment) {
            return lowering.assignments.assign(assignment, true);
        } else if (expression instanceof Expression.Update update) {
            return lowering.assignments.update(update, true);
        } else if (expression instanceof Expression.Call call) {
            return lowering.calls.call(call);
        } else if (expression instanceof Expression.Unary unary) {
            return lowering.operators.unary(unary.operator(), value(unary.operand()), mark, position);
        } else if (expression instanceof Expression.Not not) {
            return lowering.operators.compare(Relation.EQUAL, value(not.operand()), Value.truth(false), mark, position);
        } else if (expression instanceof Expression.Binary binary && !lowering.conditions.comparesTuples(binary)) {
            return binary(binary);
        } else if (expression instanceof Expression.Binary || expression instanceof Expression.Logical) {
            return lowering.conditions.truth(expression);
        } else if (expression instanceof Expression.Conditional conditional) {
            return lowering.conditions.select(conditional);
        } else if (expression instanceof Expression.Comma comma) {
            int last = comma.operands().size() - 1;
            comma.operands().subList(0, last).forEach(this::discard);
            return Accesses.decay(term(comma.operands().get(last)), position);
        } else if (expression instanceof Expression.Cast cast) {
            return cast(cast);
        } else if (expression instanceof Expression.SizeOf size) {
            return Operators.sizeOf(lowering.constants.typeOf(size.operand()), position);
        } else if (expression instanceof Expression.AlignOf align) {
            return Value.of(
                    lowering.constants.typeOf(align.operand()).shape(position).alignment(), Types.SIZE);
        } else if (expression instanceof Expression.CompoundLiteral literal) {
            return extensions.compoundLiteral(literal);
        } else if (expression instanceof Expression.StatementExpression statements) {
            return extensions.statements(statements.block());
        } else if (expression instanceof Expression.Fallback fallback) {
            return extensions.fallback(fallback);
        } else if (expression instanceof Expression.Generic generic) {
            return term(extensions.selection(generic));
        }
        throw position.error("Expected an expression, but found a type.");
    }

    private Term binary(Expression.Binary binary) {
        if (binary.operator() == BinaryOperator.REMAINDER && Library.isRandom(lowering, binary.left())) {
            return Library.randomRemainder(lowering, (Expression.Call) binary.left(), binary.right());
        }
        int mark = code.mark();
        List<Value> operands = values(List.of(binary.left(), binary.right()));
        return lowering.operators.binary(binary.operator(), operands.get(0), operands.get(1), mark, binary.position());
    }

    private Term cast(Expression.Cast cast) {
        CType type = lowering.types.of(cast.type());
        lowering.allocations.expect(cast.operand(), "", type);
        if (type.equals(Types.VOID)) {
            discard(cast.operand());
            return Value.VOID;
        }
        if (!type.isScalar() && lowering.constants.typeOf(cast.operand()).equals(type)) {
            return term(cast.operand());
        }

        return lowering.conversions.cast(value(cast.operand()), type, cast.position());
    }
}
