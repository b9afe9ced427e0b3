package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One copy of a function's body that several calls jump to. A call puts its arguments and its own number in registers,
 * and the body ends by comparing that number. A struct travels as a pointer to the caller's copy.
 */
final class Subroutine {
    private final Lowering lowering;
    private final Code code;
    private final Symbol.Function symbol;
    private final Label entry = new Label();
    private final List<Label> returns = new ArrayList<>();
    private final List<Operand.Register> incoming;

    /** Holds a scalar result, or where a struct is to go. */
    private final Operand.Register result;

    private final Operand.Register site;

    /** The registers through which calls and the body talk. */
    record Linkage(List<Operand.Register> incoming, Operand.Register result, Operand.Register site) {
        static Linkage allocate(Code code, int parameters) {
            return new Linkage(
                    Stream.generate(code::allocate).limit(parameters).toList(), code.allocate(), code.allocate());
        }
    }

    Subroutine(Lowering lowering, Symbol.Function symbol, Linkage linkage) {
        this.lowering = lowering;
        this.code = lowering.code;
        this.symbol = symbol;
        incoming = linkage.incoming();
        result = linkage.result();
        site = linkage.site();
    }

    Operand.Register site() {
        return site;
    }

    void pass(List<Term> arguments, @Nullable Place destination, Position position) {
        for (int i = 0; i < arguments.size(); i++) {
            pass(incoming.get(i), arguments.get(i), position);
        }
        if (destination instanceof Place.InMemory) {
            pass(result, destination, position);
        }
    }

    private void pass(Operand.Register register, Term term, Position position) {
        int mark = code.mark();
        Term scalar = term instanceof Place.InMemory struct ? new Term.Reference(struct) : term;
        code.move(register, lowering.accesses.read(scalar, mark, position).operand(), mark, position);
        code.release(mark);
    }

    /** Jumps to the body, which comes back to the next instruction. */
    void jump(Position position) {
        Label back = new Label();
        returns.add(back);
        code.jump(entry, position);
        code.bindForLaterJumps(back);
    }

    /** What must run before the next {@link #jump}, to say where it returns. */
    Instruction numberNextCall(Position position) {
        return Instruction.of(Opcode.MOV, position)
                .withResult(site.number())
                .withOperands(new Operand.Constant(returns.size() + 1));
    }

    void receive(@Nullable Place destination, Position position) {
        if (destination instanceof Place.InRegister scalar) {
            code.move(scalar.register(), result, code.mark(), position);
        }
    }

    void bindEntry() {
        code.bindForLaterJumps(entry);
    }

    /** Lowers the body here. It works on copies of what came in, since a call from within it passes other values. */
    void body() {
        Position position = symbol.body().position();
        List<CType> types = Inliner.parameterTypes(symbol);
        List<Term> arguments = new ArrayList<>();
        for (CType type : types) {
            Operand copy = copy(incoming.get(arguments.size()), position);
            arguments.add(type.isScalar() ? new Value(copy, type) : new Place.Pointed(copy, 0, type));
        }
        CType type = symbol.signature().result();
        Place destination = type.equals(Types.VOID)
                ? null
                : type.isScalar()
                        ? new Place.InRegister(result, type, symbol.body().declarator())
                        : new Place.Pointed(copy(result, position), 0, type);
        lowering.inliner.body(symbol, arguments, destination, false);
    }

    Operand copy(Operand.Register register, Position position) {
        return code.compute(Instruction.of(Opcode.MOV, position).withOperands(register), code.mark());
    }

    /** Goes back to the call with this number; with 0, control goes straight on. */
    void returnTo(Operand number) {
        for (int i = 0; i < returns.size(); i++) {
            lowering.operators.branch(
                    Relation.EQUAL,
                    new Value(number, Types.INT),
                    Value.of(i + 1, Types.INT),
                    returns.get(i),
                    symbol.body().body().end());
        }
    }
}
