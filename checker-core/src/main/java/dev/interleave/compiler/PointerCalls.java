package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lowers calls through a pointer, as a choice among the functions that it can point to. */
final class PointerCalls {
    private final Lowering lowering;
    private final Code code;

    PointerCalls(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    Term call(Expression.Call call) {
        Position position = call.position();
        CType callee = lowering.constants.typeOf(call.callee());
        if (!((callee instanceof CType.PointerTo pointer ? pointer.target() : callee)
                instanceof CType.Signature signature)) {
            throw position.error("Expected a function, but found " + callee + ".");
        }
        Place result = lowering.inliner.temporary("result", signature.result(), position);
        lowering.inScope(position, () -> {
            Sequence operands = new Sequence(code);
            operands.add(lowering.expressions.value(call.callee()), position);
            lowering.calls.addArguments(operands, call, signature, index -> "argument");
            List<Term> terms = operands.terms();
            List<Term> arguments = terms.subList(1, terms.size());
            dispatch(
                    (Value) terms.get(0),
                    candidate -> accepts(candidate, arguments),
                    position,
                    function -> lowering.inScope(
                            position,
                            () -> deliver(lowering.inliner.call(function, arguments, position), result, position)));
        });
        return Inliner.valueOf(result);
    }

    private static boolean accepts(CType.Signature signature, List<Term> arguments) {
        List<CType> parameters = signature.parameters();
        return parameters.size() <= arguments.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> parameters.get(i).isScalar()
                                ? arguments.get(i).type().isScalar()
                                : Calls.fits(arguments.get(i), parameters.get(i)));
    }

    /** The function's own result type need not be the one that the pointer promised. */
    private void deliver(Term given, @Nullable Place result, Position position) {
        if (result instanceof Place.InRegister scalar) {
            Value value = given instanceof Value number && number.type().isScalar() ? number : Value.of(0, Types.INT);
            code.move(
                    scalar.register(),
                    lowering.conversions.cast(value, scalar.type(), position).operand(),
                    code.mark(),
                    position);
        } else if (result instanceof Place.InMemory struct && given.type().equals(struct.type())) {
            lowering.accesses.copy(struct, given, position);
        }
    }

    /** Lowers an action once for each function that a pointer can point to, and picks one by comparing. */
    void dispatch(
            Value pointer, Predicate<CType.Signature> suits, Position position, Consumer<Symbol.Function> action) {
        Functions functions = lowering.file.functions;
        Optional<Symbol.Function> known = pointer.isConstant() ? functions.at(pointer.constant()) : Optional.empty();
        if (known.isPresent()) {
            withBody(known.get(), position, action);
            return;
        }
        Label end = new Label();
        for (long address : functions.escaped()) {
            Symbol.Function function = functions.at(address).orElseThrow();
            if (!pointer.isConstant() && suits.test(function.signature())) {
                Label next = new Label();
                lowering.operators.branch(
                        Relation.EQUAL.negated(), pointer, Value.of(address, pointer.type()), next, position);
                withBody(function, position, action);
                code.jump(end, position);
                code.bind(next);
            }
        }
        code.emit(Instruction.of(Opcode.UNDEFINED, position)
                .withText("a call through a pointer that is null or points to no function of that type"));
        code.bind(end);
    }

    private void withBody(Symbol.Function function, Position position, Consumer<Symbol.Function> action) {
        if (function.definition() == null) {
            code.emit(Unsupported.instruction(position, "This calls a function that has no body."));
        } else {
            action.accept(function);
        }
    }
}
