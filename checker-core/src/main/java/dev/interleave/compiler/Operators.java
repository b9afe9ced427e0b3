package dev.interleave.compiler;

import dev.interleave.machine.Arithmetic;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Floats;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import dev.interleave.syntax.BinaryOperator;
import dev.interleave.syntax.Expression;
import java.util.OptionalLong;

/** Arithmetic and comparison on values. Constants are folded, unless that is undefined: then the run must fail. */
final class Operators {
    private final Code code;
    private final Conversions conversions;

    Operators(Code code, Conversions conversions) {
        this.code = code;
        this.conversions = conversions;
    }

    /** Applies an operator to values whose registers from {@code mark} on are not needed afterwards. */
    Value binary(BinaryOperator operator, Value left, Value right, int mark, Position position) {
        if (operator.isComparison()) {
            return compare(Relation.of(operator), left, right, mark, position);
        }
        if (left.type() instanceof CType.PointerTo || right.type() instanceof CType.PointerTo) {
            return onPointers(operator, left, right, mark, position);
        }
        Opcode opcode = opcode(operator);
        if (!Floats.covers(opcode, Type.F64)) {
            Conversions.requireInteger(left, position);
            Conversions.requireInteger(right, position);
        }
        if (operator.isShift()) {
            return compute(opcode, Conversions.promoted(left.type()), left, right, mark, position);
        }
        return arithmetic(opcode, left, right, mark, position);
    }

    /** An operation after the usual arithmetic conversions. */
    Value arithmetic(Opcode opcode, Value left, Value right, int mark, Position position) {
        CType type = Conversions.common(left.type(), right.type());
        Value first = conversions.cast(left, type, position);
        Value second = conversions.cast(right, type, position);
        if (type instanceof CType.Floating) {
            return floating(opcode, first, second, mark, position);
        }
        boolean constantFirst = opcode == Opcode.ADD && first.isConstant();
        return compute(opcode, type, constantFirst ? second : first, constantFirst ? first : second, mark, position);
    }

    /** Computing in {@code double} and rounding once gives exactly the result of {@code float} arithmetic. */
    private Value floating(Opcode opcode, Value left, Value right, int mark, Position position) {
        Value first = conversions.cast(left, Types.DOUBLE, position);
        Value second = conversions.cast(right, Types.DOUBLE, position);
        Value result = compute(opcode, Types.DOUBLE, first, second, mark, position);
        return opcode.group() == Opcode.Group.COMPARISON
                ? new Value(result.operand(), Types.BOOL)
                : conversions.cast(result, left.type(), position);
    }

    Value unary(Expression.UnaryOperator operator, Value operand, int mark, Position position) {
        if (operand.type() instanceof CType.Floating && operator != Expression.UnaryOperator.COMPLEMENT) {
            // Subtracting from zero would lose the sign of -0.0.
            return operator == Expression.UnaryOperator.PLUS
                    ? operand
                    : floating(Opcode.MUL, operand, Value.ofDouble(-1), mark, position);
        }
        CType type = Conversions.promoted(
                Conversions.requireInteger(operand, position).type());
        return switch (operator) {
            case PLUS -> conversions.cast(operand, type, position);
            case MINUS -> compute(Opcode.SUB, type, Value.of(0, type), operand, mark, position);
            case COMPLEMENT -> compute(Opcode.XOR, type, operand, Value.of(-1, type), mark, position);
        };
    }

    Value compare(Relation relation, Value left, Value right, int mark, Position position) {
        return new Value(
                arithmetic(relation.compute(), left, right, mark, position).operand(), Types.BOOL);
    }

    /** Jumps if the relation holds. */
    void branch(Relation relation, Value left, Value right, Label target, Position position) {
        branch(relation, true, left, right, target, position);
    }

    /** Jumps if the relation's truth is {@code when}. Because of NaN, a floating comparison has no opposite. */
    void branch(Relation relation, boolean when, Value left, Value right, Label target, Position position) {
        if (left.type() instanceof CType.Floating || right.type() instanceof CType.Floating) {
            Value holds = compare(relation, left, right, code.mark(), position);
            branchOnIntegers(when ? Relation.NOT_EQUAL : Relation.EQUAL, holds, Value.truth(false), target, position);
        } else {
            branchOnIntegers(when ? relation : relation.negated(), left, right, target, position);
        }
    }

    private void branchOnIntegers(Relation relation, Value left, Value right, Label target, Position position) {
        CType type = Conversions.common(left.type(), right.type());
        Value first = conversions.cast(left, type, position);
        Value second = conversions.cast(right, type, position);
        // A branch on an argument that was left out is undefined, but only if a run takes it.
        if (!first.isConstant()
                || !second.isConstant()
                || first.constant() == Type.UNSET
                || second.constant() == Type.UNSET) {
            Instruction branch = Instruction.of(relation.branch(), position).withType(type.cell());
            code.branch(branch.withOperands(first.operand(), second.operand()), target);
        } else if (Arithmetic.test(relation.branch(), type.cell(), first.constant(), second.constant())) {
            code.jump(target, position);
        }
    }

    /** As in gcc, {@code void} and a function have size 1. */
    static Value sizeOf(CType type, Position position) {
        if (type instanceof CType.VariableArray array) {
            return new Value(array.bytes(), Types.SIZE);
        }
        boolean sizeless = type.equals(Types.VOID) || type instanceof CType.Signature;
        return Value.of(sizeless ? 1 : type.shape(position).bytes(), Types.SIZE);
    }

    private Value onPointers(BinaryOperator operator, Value left, Value right, int mark, Position position) {
        boolean adds = operator == BinaryOperator.ADD;
        if (adds && left.type() instanceof CType.Int) {
            return onPointers(operator, right, left, mark, position);
        }
        if (left.type() instanceof CType.PointerTo pointer && (adds || operator == BinaryOperator.SUBTRACT)) {
            Value stride = sizeOf(pointer.target(), position);
            if (right.type() instanceof CType.Int) {
                Value offset = stride.isConstant() && stride.constant() == 1
                        ? right
                        : compute(Opcode.MUL, Types.LONG, right, stride, code.mark(), position);
                // The sizes in a type that was cast to may lie in registers from the mark on.
                return compute(
                        opcode(operator), pointer, left, offset, pointer.isVariable() ? code.mark() : mark, position);
            } else if (!adds && right.type() instanceof CType.PointerTo) {
                Value distance = compute(
                        Opcode.SUB, Types.LONG, left, right, pointer.isVariable() ? code.mark() : mark, position);
                return compute(Opcode.DIV, Types.LONG, distance, stride, mark, position);
            }
        }
        throw position.error(
                "'" + operator.symbol() + "' cannot be applied to " + left.type() + " and " + right.type() + ".");
    }

    private Value compute(Opcode opcode, CType type, Value left, Value right, int mark, Position position) {
        OptionalLong folded = fold(opcode, type.cell(), left, right);
        if (folded.isPresent()) {
            code.release(mark);
            return Value.of(folded.getAsLong(), type);
        }
        Instruction instruction = Instruction.of(opcode, position).withType(type.cell());
        return new Value(code.compute(instruction.withOperands(left.operand(), right.operand()), mark), type);
    }

    /** Empty unless both operands are constants and the result is defined. */
    static OptionalLong fold(Opcode opcode, Type type, Value left, Value right) {
        try {
            return left.isConstant() && right.isConstant()
                    ? OptionalLong.of(Arithmetic.apply(opcode, type, left.constant(), right.constant()))
                    : OptionalLong.empty();
        } catch (Failure undefined) {
            return OptionalLong.empty();
        }
    }

    private static Opcode opcode(BinaryOperator operator) {
        return switch (operator) {
            case ADD -> Opcode.ADD;
            case SUBTRACT -> Opcode.SUB;
            case MULTIPLY -> Opcode.MUL;
            case DIVIDE -> Opcode.DIV;
            case REMAINDER -> Opcode.MOD;
            case AND -> Opcode.AND;
            case OR -> Opcode.OR;
            case XOR -> Opcode.XOR;
            case SHIFT_LEFT -> Opcode.SHL;
            case SHIFT_RIGHT -> Opcode.SHR;
            default -> Relation.of(operator).compute();
        };
    }
}
