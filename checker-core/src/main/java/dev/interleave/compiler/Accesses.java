package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import dev.interleave.syntax.BinaryOperator;

/** Reads and writes places. Each call is its own LOAD or STORE: nothing is ever cached. */
final class Accesses {
    /** A longer array is copied by a loop. */
    private static final int MOST_UNROLLED = 16;

    final BitFields bitFields;

    private final FileContext file;
    private final LocalUsage usage;
    private final Code code;
    private final Conversions conversions;

    Accesses(FileContext file, Code code, Conversions conversions) {
        this.file = file;
        this.usage = file.usage;
        this.bitFields = new BitFields(this, code, conversions);
        this.code = code;
        this.conversions = conversions;
    }

    /** An instruction that touches a scalar place. */
    static Instruction access(Opcode opcode, Place.InMemory place, Position position) {
        return Instruction.of(opcode, position).withType(place.type().cell()).withAddresses(place.address());
    }

    /** An array in an expression stands for a pointer to its first element, and a function for its address. */
    static Term decay(Term term, Position position) {
        if ((term instanceof Term.Reference reference ? reference.target() : term) instanceof Place.Pointed function
                && function.type() instanceof CType.Signature) {
            return new Value(function.pointer(), new CType.PointerTo(function.type()));
        }
        return term instanceof Place.InMemory place && place.type().isArray()
                ? new Term.Reference(place.part(0, position))
                : term;
    }

    /** The scalar value of a term, whose registers from {@code mark} on are not needed afterwards. */
    Value read(Term whole, int mark, Position position) {
        Term term = decay(whole, position);
        if (term.type() instanceof SyncType object) {
            throw object.usedAsValue(position);
        } else if (!term.type().isScalar()) {
            throw position.error("Expected a number or a pointer, but found " + term.type() + ".");
        }
        if (term instanceof Place.InRegister local) {
            return new Value(local.register(), local.type());
        } else if (term instanceof Place.InMemory place) {
            bracket(Opcode.ATOMIC, place, position);
            Operand value = code.compute(access(Opcode.LOAD, place, position), mark);
            bracket(Opcode.END, place, position);
            return new Value(value, place.type());
        } else if (term instanceof Place.Bits field) {
            return bitFields.read(field, mark, position);
        } else if (term instanceof Term.Reference reference) {
            return new Value(pointerTo(reference.target(), mark, position), reference.type());
        }
        return (Value) term;
    }

    /** Emits ATOMIC or END if the place is {@code _Atomic}. */
    void bracket(Opcode opcode, Place place, Position position) {
        if (place instanceof Place.InMemory && place.type().atomic()) {
            code.emit(Instruction.of(opcode, position));
        }
    }

    /** Whether memory can be uninitialised. In a model it starts at zero. */
    boolean canBeUnset() {
        return file.isProgram;
    }

    private Operand pointerTo(Place.InMemory place, int mark, Position position) {
        if (place instanceof Place.Pointed pointed && pointed.byteOffset() == 0) {
            return pointed.pointer();
        } else if (place instanceof Place.Pointed pointed && pointed.pointer() instanceof Operand.Constant base) {
            return new Operand.Constant(base.value() + pointed.byteOffset());
        }
        return code.compute(Instruction.of(Opcode.LEA, position).withAddresses(place.address()), mark);
    }

    /** Assigns a value whose registers start at {@code mark}. */
    void write(Place place, Value value, int mark, Position position) {
        if (place instanceof Place.InRegister local) {
            usage.noteAssigned(local.declarator());
        }
        bracket(Opcode.ATOMIC, place, position);
        initialize(place, value, mark, position);
        bracket(Opcode.END, place, position);
    }

    /** Gives a place its first value. */
    void initialize(Place place, Value value, int mark, Position position) {
        if (place instanceof Place.InRegister local) {
            code.move(
                    local.register(),
                    conversions.assign(value, local.type(), position).operand(),
                    mark,
                    position);
        } else if (place instanceof Place.Bits field) {
            bitFields.write(field, value, position);
        } else {
            Operand stored = forCell(value, place.type(), position);
            code.emit(access(Opcode.STORE, (Place.InMemory) place, position).withOperands(stored));
        }
    }

    /** An operand to write to memory. The machine converts between integer types as it writes. */
    Operand forCell(Value value, CType cell, Position position) {
        conversions.checkAssignable(value, cell, position);
        boolean floats = value.type() instanceof CType.Floating || cell instanceof CType.Floating;
        return value.isConstant() || floats
                ? conversions.cast(value, cell, position).operand()
                : value.operand();
    }

    /** Copies a struct, a cell at a time. */
    void copy(Place.InMemory destination, Term source, Position position) {
        if (!file.isProgram) {
            SyncType.requireCopyable(destination.type(), "assigned or copied", position);
        }
        if (!(source instanceof Place.InMemory original) || !source.type().equals(destination.type())) {
            throw position.error("Expected " + destination.type() + ", but found " + source.type() + ".");
        }
        destination.type().shape(position);
        copyCells(destination, original, position);
    }

    private void copyCells(Place.InMemory destination, Place.InMemory source, Position position) {
        int mark = code.mark();
        CType type = destination.type();
        if (type.isCell()) {
            Operand value = code.compute(access(Opcode.LOAD, source, position), mark);
            code.emit(access(Opcode.STORE, destination, position).withOperands(value));
        } else if (type instanceof CType.ArrayOf array && array.length() > MOST_UNROLLED) {
            Operators operators = new Operators(code, conversions);
            Operand.Register counter =
                    code.compute(Instruction.of(Opcode.MOV, position).withOperands(new Operand.Constant(0)), mark);
            Value index = new Value(counter, Types.INT);
            Label top = new Label();
            code.bindForLaterJumps(top);
            copyCells(
                    element(destination, index, operators, position),
                    element(source, index, operators, position),
                    position);
            code.emit(Instruction.of(Opcode.ADD, position)
                    .withResult(counter.number())
                    .withOperands(counter, new Operand.Constant(1)));
            operators.branch(Relation.LESS, index, Value.of(array.length(), Types.INT), top, position);
        } else {
            for (int i = 0; i < type.parts(); i++) {
                copyCells(destination.part(i, position), source.part(i, position), position);
            }
        }
        code.release(mark);
    }

    private Place.InMemory element(Place.InMemory array, Value index, Operators operators, Position position) {
        if (array instanceof Place.Named named) {
            return named.element(index.operand());
        }
        Value first = read(array, code.mark(), position);
        return new Place.Pointed(
                operators
                        .binary(BinaryOperator.ADD, first, index, code.mark(), position)
                        .operand(),
                0,
                array.type().part(0));
    }

    /** The same bytes as another type. */
    Place.InMemory overlay(Place.InMemory place, CType type, Position position) {
        if (place.type().equals(type)) {
            return place;
        }
        return place instanceof Place.Pointed pointed
                ? new Place.Pointed(pointed.pointer(), pointed.byteOffset(), type)
                : new Place.Pointed(pointerTo(place, code.mark(), position), 0, type);
    }

    /** The place as memory. Only a survey meets a local here that is in a register; it notes that it must not be. */
    Place.InMemory inMemory(Place place) {
        if (place instanceof Place.InRegister local) {
            usage.noteAddressed(local.declarator());
            return new Place.Pointed(local.register(), 0, local.type());
        }
        return (Place.InMemory) place;
    }
}
