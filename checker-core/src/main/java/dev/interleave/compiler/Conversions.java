package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import java.util.OptionalLong;

/** C's conversions between scalar types. One that cannot change a value emits nothing. */
final class Conversions {
    private final FileContext file;
    private final Code code;

    Conversions(FileContext file, Code code) {
        this.file = file;
        this.code = code;
    }

    /** The type in which C computes with a value: at least {@code int}. */
    static CType promoted(CType type) {
        if (type instanceof CType.Int) {
            return type.cell().bytes() < Integer.BYTES ? Types.INT : CType.Int.of(type.cell());
        }
        return type;
    }

    /** The usual arithmetic conversions. A pointer wins over an integer, which is then the null pointer. */
    static CType common(CType first, CType second) {
        if (first instanceof CType.PointerTo pointer) {
            return pointer.target().equals(Types.VOID) && second instanceof CType.PointerTo ? second : first;
        } else if (second instanceof CType.PointerTo) {
            return second;
        }
        if (first instanceof CType.Floating || second instanceof CType.Floating) {
            return first.cell() == Type.F64 || second.cell() == Type.F64 ? Types.DOUBLE : Types.FLOAT;
        }
        Type left = promoted(first).cell();
        Type right = promoted(second).cell();
        boolean leftWins = left.bytes() == right.bytes() ? !left.isSigned() : left.bytes() > right.bytes();
        return CType.Int.of(leftWins ? left : right);
    }

    /** Whether every value of one type has the same 64 bits in the other. */
    private static boolean keepsBits(Type from, Type to) {
        if (from.isFloating() || to.isFloating()) {
            return from == to;
        }
        if (from == to || from == Type.BOOL || to.bytes() == Long.BYTES) {
            return true;
        }
        return from.bytes() < to.bytes() && (to.isSigned() || !from.isSigned());
    }

    static Value requireInteger(Value value, Position position) {
        if (!(value.type() instanceof CType.Int)) {
            throw position.error("Expected an integer, but found " + value.type() + ".");
        }
        return value;
    }

    /** An explicit conversion. */
    Value cast(Value value, CType type, Position position) {
        if (!type.isScalar()) {
            throw position.error("Expected " + type + ", but found " + value.type() + ".");
        }
        if (value.type() instanceof CType.Floating || type instanceof CType.Floating) {
            return castFloating(value, type, position);
        }
        if (value.isConstant()) {
            return Value.of(value.constant(), type);
        }
        if (keepsBits(value.type().cell(), type.cell())) {
            return new Value(value.operand(), type);
        }
        Instruction convert =
                Instruction.of(Opcode.CONV, position).withType(type.cell()).withOperands(value.operand());
        return new Value(code.compute(convert, code.mark()), type);
    }

    /** Every conversion to or from a floating type goes by way of {@code double}. */
    private Value castFloating(Value value, CType type, Position position) {
        CType from = value.type();
        if (!from.isArithmetic() || !type.isArithmetic()) {
            throw position.error("Expected " + type + ", but found " + from + ".");
        }
        if (from.cell() == type.cell()) {
            return value;
        }
        Value wide = switch (from.cell()) {
            case F64 -> value;
            case F32 -> convert(Opcode.WIDEN, Type.F64, value, Types.DOUBLE, position);
            default -> convert(Opcode.ITOF, from.cell(), value, Types.DOUBLE, position);
        };
        return switch (type.cell()) {
            case F64 -> wide;
            case F32 -> convert(Opcode.NARROW, Type.F32, wide, type, position);
            default -> convert(Opcode.FTOI, type.cell(), wide, type, position);
        };
    }

    private Value convert(Opcode opcode, Type type, Value value, CType result, Position position) {
        OptionalLong folded = Operators.fold(opcode, type, value, value);
        if (folded.isPresent()) {
            return Value.of(folded.getAsLong(), result);
        }
        Instruction convert = Instruction.of(opcode, position).withType(type).withOperands(value.operand());
        return new Value(code.compute(convert, code.mark()), result);
    }

    /** The conversion of an assignment, an argument or a result. */
    Value assign(Value value, CType type, Position position) {
        checkAssignable(value, type, position);
        return cast(value, type, position);
    }

    /** Warns of what gcc warns of. In a model, mistaking the kind of a synchronisation object is an error. */
    void checkAssignable(Value value, CType type, Position position) {
        if (!file.isProgram
                && type instanceof CType.PointerTo to
                && value.type() instanceof CType.PointerTo from
                && (to.target() instanceof SyncType || from.target() instanceof SyncType)
                && !areCompatible(from.target(), to.target())) {
            throw position.error("Expected " + type + ", but found " + value.type() + ".");
        }
        boolean suspect;
        if (type instanceof CType.PointerTo to) {
            suspect = value.type() instanceof CType.PointerTo from
                    ? !areCompatible(from.target(), to.target())
                    : !value.isZero();
        } else {
            suspect = type instanceof CType.Int && value.type() instanceof CType.PointerTo && !type.equals(Types.BOOL);
        }
        if (suspect) {
            file.warn(position, "Expected " + type + ", but found " + value.type() + ".");
        }
    }

    private static boolean areCompatible(CType first, CType second) {
        if (first.isArray() && second.isArray()) {
            return areCompatible(first.part(0), second.part(0));
        }
        if (first instanceof CType.Signature one
                && second instanceof CType.Signature other
                && (one.parameters().isEmpty() || other.parameters().isEmpty())) {
            // Empty parentheses leave the parameters open.
            return one.result().equals(other.result());
        }
        return first.equals(second)
                || SyncType.areAlike(first, second)
                || first.equals(Types.VOID)
                || second.equals(Types.VOID)
                || (first.isScalar() && second.isScalar() && first.cell() == second.cell());
    }
}
