package dev.interleave.compiler;

import dev.interleave.machine.Address;
import dev.interleave.machine.Heap;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outermost call of a recursive function. The calls within it jump back to its start, having saved the registers
 * that they need afterwards in a frame from a pool.
 */
final class Recursion {
    private record Call(Code.Gap before, Instruction number, Code.Gap after) {}

    private final Lowering lowering;
    private final Code code;
    private final Symbol.Function symbol;
    private final Subroutine subroutine;
    private final Operand.Register scratch;

    /** Points to the caller's frame. The registers from here on belong to one call of the function. */
    private final Operand.Register link;

    private final List<Call> calls = new ArrayList<>();
    private final List<Opcode> sections;

    Recursion(Lowering lowering, Symbol.Function symbol) {
        this.lowering = lowering;
        this.code = lowering.code;
        this.symbol = symbol;
        subroutine = new Subroutine(
                lowering,
                symbol,
                Subroutine.Linkage.allocate(code, Inliner.parameterTypes(symbol).size()));
        scratch = code.allocate();
        link = code.allocate();
        sections = lowering.exits.sections();
    }

    /** @param pending the recursions that are being lowered, this one among them */
    void outermost(List<Term> arguments, @Nullable Place result, Position position, Collection<Recursion> pending) {
        subroutine.pass(arguments, result, position);
        Stream.of(subroutine.site(), link)
                .forEach(register -> code.move(register, new Operand.Constant(0), code.mark(), position));
        Code.Gap start = code.gap();
        subroutine.bindEntry();
        subroutine.body();
        List<Instruction> listing = code.listing();
        Set<Integer> jumps = pending.stream()
                .flatMap(recursion -> recursion.calls.stream())
                .map(call -> call.before().index())
                .collect(Collectors.toSet());
        BitSet[] live = Liveness.of(listing, start.index(), jumps);
        List<Call> kept =
                calls.stream().filter(call -> call.after().index() > 0).toList();
        List<List<Integer>> saved =
                kept.stream().map(call -> toSave(live[call.after().index()])).toList();
        if (!kept.isEmpty()) {
            Shape frame = new Shape.Array(
                    new Shape.Scalar(Type.I64),
                    saved.stream().mapToInt(List::size).max().orElseThrow());
            Variable pool = lowering.file.pools.add(
                    lowering, Heap.framesOf(symbol.body().declarator().name()), frame, true);
            for (int i = 0; i < kept.size(); i++) {
                fill(kept.get(i), saved.get(i), pool);
            }
        }
        subroutine.returnTo(subroutine.site());
        subroutine.receive(result, position);
    }

    void again(List<Term> arguments, @Nullable Place result, Position position) {
        if (!lowering.exits.sections().equals(sections)) {
            throw Unsupported.at(
                    position, "Recursion from inside a critical section or an atomic block of '" + symbol.name() + "'");
        }
        if (!code.isReachable()) {
            return;
        }
        subroutine.pass(arguments, result, position);
        Code.Gap before = code.gap();
        Instruction number = subroutine.numberNextCall(position);
        subroutine.jump(position);
        calls.add(new Call(before, number, code.gap()));
        subroutine.receive(result, position);
    }

    private List<Integer> toSave(BitSet live) {
        return IntStream.concat(
                        IntStream.of(subroutine.site().number(), link.number()),
                        live.stream().filter(register -> register > link.number()))
                .boxed()
                .toList();
    }

    private void fill(Call call, List<Integer> registers, Variable pool) {
        Position position = call.number().position();

        call.before()
                .add(Allocations.instruction(pool, new Operand.Constant(pool.bytes()), position)
                        .withResult(scratch.number()));
        call.after()
                .add(Instruction.of(Opcode.MOV, position)
                        .withResult(scratch.number())
                        .withOperands(link));
        for (int i = 0; i < registers.size(); i++) {
            Address cell = new Address.Indirect(scratch, i * Long.BYTES);
            call.before()
                    .add(Instruction.of(Opcode.STORE, position)
                            .withType(Type.I64)
                            .withAddresses(cell)
                            .withOperands(new Operand.Register(registers.get(i))));
            call.after()
                    .add(Instruction.of(Opcode.LOAD, position)
                            .withType(Type.I64)
                            .withAddresses(cell)
                            .withResult(registers.get(i)));
        }
        call.before()
                .add(Instruction.of(Opcode.MOV, position)
                        .withResult(link.number())
                        .withOperands(scratch));
        call.before().add(call.number());
        call.after().add(Instruction.of(Opcode.RELEASE, position).withAddresses(new Address.Indirect(scratch, 0)));
    }
}
