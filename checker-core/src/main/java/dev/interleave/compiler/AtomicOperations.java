package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import java.util.List;
import java.util.Locale;

/** One call of a function of {@code stdatomic.h}, or of gcc's like it, on a cell of any scalar type. */
final class AtomicOperations {
    /** What a read-modify-write computes. */
    enum Update {
        ADD,
        SUB,
        AND,
        OR,
        XOR,
        NAND;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final long SEQUENTIALLY_CONSISTENT = 5;

    private final Lowering lowering;
    private final Code code;
    private final Position position;
    private final List<Term> terms;
    private final Place.InMemory cell;
    private final boolean weak;

    /** @param firstOrder the index from which the arguments are memory orders */
    AtomicOperations(Lowering lowering, Expression.Call call, int firstOrder) {
        this.lowering = lowering;
        this.code = lowering.code;
        this.position = call.position();
        Sequence sequence = new Sequence(code);
        for (Expression argument : call.arguments()) {
            int mark = code.mark();
            Term term = Accesses.decay(lowering.expressions.term(argument), position);
            sequence.add(
                    term instanceof Term.Reference ? term : lowering.accesses.read(term, mark, position), position);
        }
        terms = sequence.terms();
        cell = target(0);
        weak = terms.stream()
                .skip(firstOrder)
                .anyMatch(order -> order instanceof Value value
                        && value.isConstant()
                        && value.constant() != SEQUENTIALLY_CONSISTENT);
    }

    /** An argument, converted for the cell. */
    Value argument(int index) {
        return lowering.conversions.cast(
                lowering.accesses.read(terms.get(index), code.mark(), position), cell.type(), position);
    }

    /** What an argument points to, read as a plain variable. */
    Value pointedTo(int index) {
        return lowering.conversions.cast(
                lowering.accesses.read(target(index), code.mark(), position), cell.type(), position);
    }

    Value deliver(Value value, int index) {
        lowering.accesses.write(target(index), value, code.mark(), position);
        return Value.VOID;
    }

    private Place.InMemory target(int index) {
        Place.InMemory target = lowering.places.target(terms.get(index), code.mark(), position);
        if (!target.type().isScalar()) {
            throw Unsupported.at(position, "An atomic operation on " + target.type());
        }
        return target;
    }

    /** {@code atomic_init} is no atomic access. */
    Value initialize(Value value) {
        code.emit(Accesses.access(Opcode.STORE, cell, position).withOperands(value.operand()));
        return Value.VOID;
    }

    Value load() {
        mark(Opcode.ATOMIC);
        Value value = give(Opcode.LOAD);
        mark(Opcode.END);
        return value;
    }

    Value store(Value value) {
        mark(Opcode.ATOMIC);
        code.emit(access(Opcode.STORE).withOperands(value.operand()));
        mark(Opcode.END);
        return Value.VOID;
    }

    /** Only a sequentially consistent load or store waits for the store buffer. */
    private void mark(Opcode boundary) {
        if (!weak) {
            code.emit(Instruction.of(boundary, position));
        }
    }

    Value exchange(Value value) {
        return give(Opcode.XCHG, value.operand());
    }

    Value testAndSet() {
        return lowering.conversions.cast(give(Opcode.TAS), Types.BOOL, position);
    }

    Value compareAndSwap(Value expected, Value wanted) {
        return give(Opcode.CAS, expected.operand(), wanted.operand());
    }

    /** Compares bits, as CAS does. */
    Value same(Value first, Value second) {
        return new Value(compute(Opcode.SEQ, first.operand(), second.operand()), Types.BOOL);
    }

    /** The second argument points to the expected value, which a failure replaces. A weak exchange may always fail. */
    Value compareExchange(Value wanted, boolean mayFail) {
        Value expected = pointedTo(1);
        Label failed = new Label();
        Label end = new Label();
        Operand.Register success = code.allocate();
        Operand.Register seen = code.allocate();
        Operand no = new Operand.Constant(0);
        if (mayFail) {
            Label attempt = new Label();
            move(success, compute(Opcode.CHOOSE, no, new Operand.Constant(1)));
            code.branch(Instruction.of(Opcode.JNE, position).withOperands(success, no), attempt);
            move(seen, load().operand());
            code.jump(failed, position);
            code.bind(attempt);
        }
        Value old = new Value(seen, cell.type());
        move(seen, compareAndSwap(expected, wanted).operand());
        move(success, same(old, expected).operand());
        code.branch(Instruction.of(Opcode.JNE, position).withOperands(success, no), end);
        code.bind(failed);
        deliver(old, 1);
        code.bind(end);
        return new Value(success, Types.BOOL);
    }

    /** Whether an argument is the constant 0. */
    boolean isZero(int index) {
        return terms.get(index) instanceof Value value && value.isZero();
    }

    /** It wraps round, and as in gcc it adds bytes to a pointer. */
    Value update(Update update, boolean givesOld) {
        if (cell.type().cell().isFloating()) {
            throw position.error("Expected an integer or a pointer, but found " + cell.type() + ".");
        }
        Operand operand = argument(1).operand();
        Value old;
        if (update == Update.ADD || update == Update.SUB) {
            old = give(Opcode.FAA, update == Update.ADD ? operand : negated(operand));
        } else {
            code.emit(Instruction.of(Opcode.ATOMIC, position));
            old = give(Opcode.LOAD);
            code.emit(access(Opcode.STORE).withOperands(apply(update, old.operand(), operand)));
            code.emit(Instruction.of(Opcode.END, position));
        }
        return givesOld
                ? old
                : lowering.conversions.cast(
                        new Value(apply(update, old.operand(), operand), Types.SIZE), cell.type(), position);
    }

    private Operand negated(Operand operand) {
        return operand instanceof Operand.Constant constant
                ? new Operand.Constant(-constant.value())
                : compute(Opcode.SUB, new Operand.Constant(0), operand);
    }

    private Operand apply(Update update, Operand left, Operand right) {
        return update == Update.NAND
                ? compute(Opcode.XOR, compute(Opcode.AND, left, right), new Operand.Constant(-1))
                : compute(Opcode.valueOf(update.name()), left, right);
    }

    private Operand compute(Opcode opcode, Operand left, Operand right) {
        Instruction instruction = Instruction.of(opcode, position).withOperands(left, right);
        return code.compute(opcode.isPure() ? instruction.withType(Type.U64) : instruction, code.mark());
    }

    private void move(Operand.Register destination, Operand source) {
        code.move(destination, source, Math.max(destination.number() + 1, code.mark() - 1), position);
    }

    private Value give(Opcode opcode, Operand... operands) {
        return new Value(code.compute(access(opcode).withOperands(operands), code.mark()), cell.type());
    }

    private Instruction access(Opcode opcode) {
        return Accesses.access(opcode, cell, position).withText(weak ? Instruction.RELAXED : "");
    }
}
