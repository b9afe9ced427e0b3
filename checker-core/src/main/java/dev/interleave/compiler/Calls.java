package dev.interleave.compiler;

import dev.interleave.source.Position;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.LibrarySource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lowers calls: finds out what is called, and evaluates the arguments. */
final class Calls {
    private final Lowering lowering;
    private final Code code;

    Calls(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    Term call(Expression.Call call) {
        return code.calledFrom(
                call.position(), () -> Formats.lower(lowering, call).orElseGet(() -> lower(call)));
    }

    private Term lower(Expression.Call call) {
        if (call.callee() instanceof Expression.Member member) {
            return method(member, call);
        }
        if (!(call.callee() instanceof Expression.Name name)) {
            return lowering.pointerCalls.call(call);
        }
        Symbol symbol = lowering.scope().find(name.name());
        if (symbol instanceof Symbol.Function function && function.definition() != null) {
            return direct(function, call);
        }
        if (symbol instanceof Symbol.Data data && data.term().type() instanceof CType.PointerTo) {
            return lowering.pointerCalls.call(call);
        }
        if (symbol != null && !(symbol instanceof Symbol.Function)) {
            throw call.position().error("'" + name.name() + "' is declared in this file, and is not a function.");
        }
        Optional<Builtin> found = ProgramBuiltins.find(name.name())
                .or(() -> Intrinsics.find(name))
                .or(() -> Builtins.find(name.name()))
                .or(() -> StandardAtomics.find(name.name()));
        if (found.isEmpty() && lowering.file.isProgram) {
            return unknown(name, symbol);
        }
        Builtin builtin = found.orElseThrow(() -> {
            String suggestion = lowering.scope().suggestion(name.name(), Symbol.Function.class, Builtins.names());
            return symbol == null
                    ? lowering.places.undeclared(name, suggestion)
                    : call.position().error("The function '" + name.name() + "' has no body.");
        });
        requireArguments(call, name.name(), builtin.minArguments(), builtin.maxArguments());
        return builtin.lowerer().lower(lowering, call);
    }

    /** Only the call fails, so that {@code debug && dump()} runs as long as it is not made. */
    private Term unknown(Expression.Name name, @Nullable Symbol prototype) {
        String advice = prototype == null
                ? lowering.scope().suggestion(name.name(), Symbol.Function.class, LibrarySource.codeNames())
                : " If another file defines it, #include that file.";
        String reason = Facility.neededBy(name.name())
                .map(facility -> "a checked program has no " + facility + ".")
                .orElse("it has no body here, and is not in the library." + advice);
        String message = "The function '" + name.name() + "' is not supported: " + reason;
        if (prototype == null
                && lowering.file.lostName == null
                && Facility.neededBy(name.name()).isEmpty()) {
            lowering.file.slips.misspelt(name.name(), advice, name.position().error(message));
        }
        code.emit(Unsupported.instruction(name.position(), message));
        return Value.of(
                0,
                prototype instanceof Symbol.Function function
                                && function.signature().result().isScalar()
                        ? function.signature().result()
                        : Types.INT);
    }

    /** {@code M.f(x)} calls a monitor, and {@code c.wait(x)} is {@code wait(c, x)}. */
    private Term method(Expression.Member member, Expression.Call call) {
        Monitor monitor = lowering.places.monitorOf(member);
        if (monitor != null) {
            if (monitor.member(member) instanceof Symbol.Function function && function.definition() != null) {
                return direct(function, call);
            }
            throw member.position().error("'" + monitor.qualify(member.name()) + "' is not a function with a body.");
        }
        SyncType.Kind kind = SyncBuiltins.kindOf(lowering, member.owner());
        if (kind == null) {
            return lowering.pointerCalls.call(call);
        }
        Builtin builtin = Builtins.find(member.name())
                .filter(SyncBuiltins.METHODS::contains)
                .orElseThrow(() -> member.namePosition()
                        .error("There is no '" + member.name() + "' on " + kind.noun + ". Use " + kind.operations
                                + "."));
        requireArguments(call, member.name(), builtin.minArguments() - 1, builtin.maxArguments() - 1);
        List<Expression> arguments = new ArrayList<>(call.arguments());
        arguments.add(0, member.owner());
        return builtin.lowerer()
                .lower(lowering, new Expression.Call(call.position(), member, arguments, call.argumentText()));
    }

    private static void requireArguments(Expression.Call call, String name, int min, int max) {
        wrongCount(call, name, min, max).ifPresent(message -> {
            throw call.position().error(message);
        });
    }

    private static Optional<String> wrongCount(Expression.Call call, String name, int min, int max) {
        int count = call.arguments().size();
        if (count >= min && count <= max) {
            return Optional.empty();
        }
        String range = min == max ? "" + min : max == Builtin.ANY ? "at least " + min : min + " or " + max;
        String noun = (max == Builtin.ANY ? min : max) == 1 ? " argument" : " arguments";
        return Optional.of("'" + name + "' takes " + range + noun + ", but has " + count + " here.");
    }

    private Term direct(Symbol.Function symbol, Expression.Call call) {
        CType.Signature signature = symbol.signature();
        Definition.Function function = symbol.body();
        int count = signature.parameters().size();

        // A program may have declared it as f(), or not at all, and then C does not check.
        if (count > 0 || !lowering.file.isProgram) {
            wrongCount(call, symbol.name(), count, symbol.isVariadic() ? Builtin.ANY : count)
                    .ifPresent(message -> lowering.file.tolerate(call.position(), message));
        }
        if (LibrarySource.contains(function.body().position())) {
            Library.checkObjects(lowering, symbol, call);
        }
        Place result =
                lowering.inliner.temporary(function.declarator().name(), signature.result(), function.position());
        lowering.inScope(function.body().end(), () -> {
            Sequence arguments = new Sequence(code);
            addArguments(
                    arguments,
                    call,
                    signature,
                    index -> Inliner.parameter(function, index).name());
            lowering.allocations.during(
                    call,
                    signature.result(),
                    () -> lowering.inliner.enter(symbol, arguments.terms(), result, call.position()));
        });
        return Inliner.valueOf(result);
    }

    void addArguments(Sequence sequence, Expression.Call call, CType.Signature signature, IntFunction<String> names) {
        for (int i = 0; i < call.arguments().size(); i++) {
            Expression argument = call.arguments().get(i);
            sequence.add(
                    i < signature.parameters().size()
                            ? argument(argument, signature.parameters().get(i), names.apply(i))
                            : extra(argument),
                    argument.position());
        }
    }

    /** An argument for which there is no parameter keeps its own type. */
    private Term extra(Expression argument) {
        int mark = code.mark();
        Term term = Accesses.decay(lowering.expressions.term(argument), argument.position());
        if (term.type() instanceof StructType) {
            return copyOf(term, term.type(), "argument", argument.position());
        }
        return term instanceof Place && term.type().isScalar()
                ? lowering.accesses.read(term, mark, argument.position())
                : term;
    }

    private Place.InMemory copyOf(Term struct, CType type, String name, Position position) {
        Place.InMemory copy = lowering.locals.allocate(name, type, position);
        lowering.accesses.copy(copy, struct, position);
        return copy;
    }

    /** Whether an argument can stand for a parameter as it is. */
    static boolean fits(Term argument, CType type) {
        return argument.type().equals(type)
                || (argument instanceof Term.Reference reference
                        && type instanceof CType.PointerTo pointer
                        && SyncType.areAlike(reference.target().type(), pointer.target()));
    }

    /** A pointer to a known variable stays a reference, so that the body's accesses can name that variable. */
    private Term argument(Expression argument, CType type, String name) {
        Position position = argument.position();
        lowering.allocations.expect(argument, name, type);
        int mark = code.mark();
        Term term = Accesses.decay(lowering.expressions.term(argument), position);
        if (!type.isScalar()) {
            return copyOf(term, type, name, position);
        }
        if (term instanceof Term.Reference && fits(term, type)) {
            return term;
        }
        return lowering.conversions.assign(lowering.accesses.read(term, mark, position), type, position);
    }
}
