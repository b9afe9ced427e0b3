package dev.interleave.compiler;

import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import java.util.List;
import java.util.stream.Stream;

/** Lowers conditions to compare-and-branch instructions, and the operators that evaluate only some operands. */
final class Conditions {
    private final Lowering lowering;
    private final Code code;

    Conditions(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    /** Whether this is {@code (a, b) < (c, d)}, as the bakery algorithm is printed. */
    boolean comparesTuples(Expression.Binary binary) {
        return !lowering.file.isProgram
                && binary.operator().isComparison()
                && binary.left() instanceof Expression.Comma
                && binary.right() instanceof Expression.Comma;
    }

    /** Jumps if the condition's truth is {@code when}, and otherwise goes on. */
    void jumpIf(Expression condition, boolean when, Label target) {
        Position position = condition.position();
        int mark = code.mark();
        lowering.descend(position);
        if (condition instanceof Expression.Not not) {
            jumpIf(not.operand(), !when, target);
        } else if (condition instanceof Expression.Logical logical) {
            boolean decisive = !logical.isAnd();
            Label after = new Label();
            jumpIf(logical.left(), decisive, when == decisive ? target : after);
            jumpIf(logical.right(), when, target);
            code.bind(after);
        } else if (condition instanceof Expression.Binary binary
                && binary.operator().isComparison()) {
            Relation relation = Relation.of(binary.operator());
            if (comparesTuples(binary)) {
                compareTuples(binary, when ? relation : relation.negated(), target);
            } else {
                List<Value> values = lowering.expressions.values(List.of(binary.left(), binary.right()));
                lowering.operators.branch(relation, when, values.get(0), values.get(1), target, position);
            }
        } else {
            Value value = lowering.expressions.value(condition);
            lowering.operators.branch(
                    when ? Relation.NOT_EQUAL : Relation.EQUAL, value, Value.truth(false), target, position);
        }
        lowering.ascend();
        code.release(mark);
    }

    /** Reads every operand first. Then the first components that differ decide, or else the last. */
    private void compareTuples(Expression.Binary binary, Relation relation, Label target) {
        Position position = binary.position();
        List<Value> values = lowering.expressions.values(operands(binary));
        int length = values.size() / 2;
        Label after = new Label();
        for (int i = 0; i < length - 1; i++) {
            Value left = values.get(i);
            Value right = values.get(length + i);
            if (relation == Relation.EQUAL || relation == Relation.NOT_EQUAL) {
                lowering.operators.branch(
                        Relation.NOT_EQUAL, left, right, relation == Relation.EQUAL ? after : target, position);
            } else {
                boolean less = relation == Relation.LESS || relation == Relation.LESS_OR_EQUAL;
                lowering.operators.branch(Relation.LESS, left, right, less ? target : after, position);
                lowering.operators.branch(Relation.GREATER, left, right, less ? after : target, position);
            }
        }
        lowering.operators.branch(relation, values.get(length - 1), values.get(2 * length - 1), target, position);
        code.bind(after);
    }

    private static List<Expression> operands(Expression.Binary binary) {
        Expression.Comma left = (Expression.Comma) binary.left();
        Expression.Comma right = (Expression.Comma) binary.right();
        if (left.operands().size() != right.operands().size()) {
            throw binary.position().error("Both sides must have the same number of values, as in '(a, b) < (c, d)'.");
        }
        return Stream.concat(left.operands().stream(), right.operands().stream())
                .toList();
    }

    /** A condition as 1 or 0. */
    Value truth(Expression condition) {
        Position position = condition.position();
        Label isFalse = new Label();
        jumpIf(condition, false, isFalse);
        boolean canBeTrue = code.isReachable();
        if (!canBeTrue || !isFalse.isUsed()) {
            code.bind(isFalse);
            return Value.truth(canBeTrue);
        }
        Operand.Register result = code.allocate();
        Label end = new Label();
        code.move(result, Value.truth(true).operand(), code.mark(), position);
        code.jump(end, position);
        code.bind(isFalse);
        code.move(result, Value.truth(false).operand(), code.mark(), position);
        code.bind(end);
        return new Value(result, Types.BOOL);
    }

    /** {@code condition ? a : b}. */
    Term select(Expression.Conditional conditional) {
        Position position = conditional.position();
        Label isFalse = new Label();
        Label end = new Label();
        jumpIf(conditional.condition(), false, isFalse);
        boolean canBeTrue = code.isReachable();
        boolean decided = !canBeTrue || !isFalse.isUsed();
        Operand.Register result = code.allocate();
        Label afterFirst = new Label();
        Term first = arm(conditional.whenTrue(), result, decided);
        code.jump(afterFirst, position);
        code.bind(isFalse);
        Term second = arm(conditional.whenFalse(), result, decided);
        if (!(first instanceof Value one
                && second instanceof Value other
                && one.type().isScalar()
                && other.type().isScalar())) {
            code.bind(afterFirst);
            return first.type().equals(second.type()) ? first : Value.VOID;
        }
        CType type = one.type().equals(other.type()) && !lowering.file.isProgram
                ? one.type()
                : Conversions.common(one.type(), other.type());
        if (decided) {
            code.bind(afterFirst);
            return lowering.conversions.cast(canBeTrue ? one : other, type, position);
        }
        // The common type is known only now, so the first arm's conversion comes after the second's.
        convert(other, type, result, position);
        code.jump(end, position);
        code.bind(afterFirst);
        convert(one, type, result, position);
        code.bind(end);
        return new Value(result, type);
    }

    private void convert(Value value, CType type, Operand.Register result, Position position) {
        int mark = code.mark();
        code.move(result, lowering.conversions.cast(value, type, position).operand(), mark, position);
        code.release(mark);
    }

    /** Leaves the value in {@code result}, unless it is a constant and the only one possible. Of a struct it leaves the address. */
    private Term arm(Expression expression, Operand.Register result, boolean decided) {
        int mark = code.mark();
        Term term = lowering.expressions.term(expression);
        if (term.type().equals(Types.VOID)) {
            return Value.VOID;
        }
        if (term instanceof Place.InMemory place && place.type() instanceof StructType) {
            Value pointer = lowering.accesses.read(new Term.Reference(place), mark, expression.position());
            code.move(result, pointer.operand(), mark, expression.position());
            code.release(mark);
            return new Place.Pointed(result, 0, place.type());
        }
        Value value = lowering.accesses.read(term, mark, expression.position());
        code.release(mark);
        if (decided && value.isConstant()) {
            return value;
        }
        code.move(result, value.operand(), mark, expression.position());
        return new Value(result, value.type());
    }
}
