package dev.interleave.compiler;

import dev.interleave.machine.Operand;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Type;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The type of an expression or a variable. {@code toString} spells it for messages. */
sealed interface CType
        permits CType.Nothing,
                CType.Int,
                CType.Floating,
                CType.PointerTo,
                CType.ArrayOf,
                CType.VariableArray,
                CType.Signature,
                StructType,
                SyncType {

    /** How a variable of this type is laid out; an error at {@code use} if there can be none. */
    default Shape shape(Position use) {
        throw use.error("Expected a type that has a size, but found " + this + ".");
    }

    /** The machine type of a scalar. */
    default Type cell() {
        throw new IllegalStateException(this + " is no scalar");
    }

    default boolean isScalar() {
        return isArithmetic() || this instanceof PointerTo;
    }

    default boolean isArithmetic() {
        return this instanceof Int || this instanceof Floating;
    }

    default boolean isArray() {
        return this instanceof ArrayOf || this instanceof VariableArray;
    }

    /** Whether it is, or points to, an array whose length is known only in the run. */
    default boolean isVariable() {
        return this instanceof VariableArray
                || (this instanceof PointerTo pointer && pointer.target().isVariable());
    }

    /** Whether it is declared {@code _Atomic}. Only a scalar can be. */
    default boolean atomic() {
        return false;
    }

    default CType withAtomic(boolean atomic) {
        return this;
    }

    /** Whether it fills exactly one cell of memory. */
    default boolean isCell() {
        return isScalar() || this instanceof SyncType;
    }

    /** How many elements or members it has. */
    default int parts() {
        return 0;
    }

    default CType part(int index) {
        throw new IllegalStateException(this + " has no parts");
    }

    record Nothing() implements CType {
        @Override
        public String toString() {
            return "void";
        }
    }

    /** An integer, a boolean, or with the names of its values an enum. */
    record Int(Type cell, Map<Long, String> valueNames, boolean atomic) implements CType {
        Int(Type cell, Map<Long, String> valueNames) {
            this(cell, valueNames, false);
        }

        @Override
        public CType withAtomic(boolean isAtomic) {
            return new Int(cell, valueNames, isAtomic);
        }

        static Int of(Type cell) {
            return new Int(cell, Map.of());
        }

        @Override
        public Shape shape(Position use) {
            return new Shape.Scalar(cell, valueNames);
        }

        @Override
        public String toString() {
            return (cell.isSigned() || cell == Type.BOOL ? "" : "unsigned ")
                    + switch (cell) {
                        case BOOL -> "bool";
                        case I8, U8 -> "char";
                        case I16, U16 -> "short";
                        case I32, U32 -> "int";
                        default -> "long";
                    };
        }
    }

    /** A {@code float} or a {@code double}, which {@code long double} is too. */
    record Floating(Type cell, boolean atomic) implements CType {
        @Override
        public CType withAtomic(boolean isAtomic) {
            return new Floating(cell, isAtomic);
        }

        @Override
        public Shape shape(Position use) {
            return new Shape.Scalar(cell);
        }

        @Override
        public String toString() {
            return cell == Type.F32 ? "float" : "double";
        }
    }

    record PointerTo(CType target, boolean atomic) implements CType {
        PointerTo(CType target) {
            this(target, false);
        }

        @Override
        public CType withAtomic(boolean isAtomic) {
            return new PointerTo(target, isAtomic);
        }

        @Override
        public Type cell() {
            return Type.PTR;
        }

        @Override
        public Shape shape(Position use) {
            return new Shape.Scalar(Type.PTR);
        }

        @Override
        public String toString() {
            return "a pointer to " + target;
        }
    }

    record ArrayOf(CType element, int length) implements CType {
        /** The length of {@code a[]}, until an initialiser settles it. */
        static final int UNKNOWN = -1;

        @Override
        public Shape shape(Position use) {
            if (length == UNKNOWN) {
                throw use.error("This array needs a length.");
            }
            Shape shape = element.shape(use);
            Globals.checkCells((long) length * Math.max(1, shape.cells()), use);
            return new Shape.Array(shape, length);
        }

        @Override
        public int parts() {
            return length == UNKNOWN ? Limits.CELLS : length;
        }

        @Override
        public CType part(int index) {
            return element;
        }

        @Override
        public String toString() {
            return "an array of " + element;
        }
    }

    /** An array whose size is computed in the run. A register holds it for as long as the type is in scope. */
    record VariableArray(CType element, Operand bytes) implements CType {
        @Override
        public CType part(int index) {
            return element;
        }

        @Override
        public String toString() {
            return "a variable-length array of " + element;
        }
    }

    record Signature(CType result, List<CType> parameters) implements CType {
        @Override
        public String toString() {
            return "a function of (" + parameters.stream().map(CType::toString).collect(Collectors.joining(", "))
                    + ") that returns " + result;
        }
    }
}
