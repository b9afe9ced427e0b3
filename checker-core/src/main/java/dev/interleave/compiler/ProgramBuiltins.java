package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The intrinsics over which the library starts and ends threads, allocates, and refuses what it cannot do. */
final class ProgramBuiltins {
    private static final Map<String, Builtin> BY_NAME = Stream.concat(
                    Variadics.ALL.stream(),
                    Stream.of(
                            Builtin.of("__spawn", 2, 2, ProgramBuiltins::spawn),
                            Builtin.of("__finish", 1, 1, ProgramBuiltins::finish),
                            Builtin.of("__exit", Opcode.EXIT),
                            Builtin.of("__alloc", 2, 2, (lowering, call) -> lowering.allocations.allocate(call)),
                            Builtin.of("__unsupported", 1, 1, ProgramBuiltins::unsupported)))
            .flatMap(builtin -> builtin.names().stream().map(name -> Map.entry(name, builtin)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private ProgramBuiltins() {}

    /** Unlike the words of a model, these must be spelt exactly. */
    static Optional<Builtin> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** Gives the new thread's id. */
    private static Term spawn(Lowering lowering, Expression.Call call) {
        Position position = call.position();
        if (!lowering.file.isProgram && !lowering.discardsCode()) {
            throw position.error("Only a program with main creates threads. Declare one, as in 'thread A { ... }'.");
        }
        Operand.Register id = lowering.code.allocate();
        List<Value> operands = lowering.expressions.values(call.arguments());
        lowering.pointerCalls.dispatch(operands.get(0), ProgramBuiltins::canStartThread, position, function -> {
            if (!lowering.discardsCode()) {
                lowering.file.functions.noteStarted(function);
            }
            lowering.code.emit(Instruction.of(Opcode.SPAWN, position)
                    .withResult(id.number())
                    .withOperands(operands.get(1).operand())
                    .withText(function.name()));
        });
        lowering.code.release(id.number() + 1);
        return new Value(id, Types.SIZE);
    }

    private static boolean canStartThread(CType.Signature signature) {
        return signature.parameters().size() <= 1
                && signature.parameters().stream().allMatch(CType::isScalar);
    }

    private static Term finish(Lowering lowering, Expression.Call call) {
        finishThread(lowering, lowering.expressions.value(call.arguments().get(0)), call.position());
        return Value.VOID;
    }

    /** Returns from {@code main}. */
    static void endRun(Lowering lowering, Position position) {
        Library.call(lowering, "__before_exit", position);
        lowering.code.emit(Instruction.of(Opcode.EXIT, position));
    }

    /** Leaves every block that is open, and ends the thread. */
    static void finishThread(Lowering lowering, Value result, Position position) {
        lowering.sharedBodies.noteThreadEnd();
        Exits.between(lowering.exits.here(), lowering.exits.outside(), position).forEach(lowering.code::emit);
        lowering.code.emit(Instruction.of(Opcode.FINISH, position).withOperands(result.operand()));
    }

    private static Term unsupported(Lowering lowering, Expression.Call call) {
        if (!(call.arguments().get(0) instanceof Expression.StringLiteral message)) {
            throw call.position().error("'__unsupported' takes a string literal.");
        }
        lowering.code.emit(Unsupported.instruction(call.position(), message.bytes()));
        return Value.of(0, Types.INT);
    }
}
