package dev.interleave.compiler;

import dev.interleave.machine.Operand;
import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.LibrarySource;
import dev.interleave.syntax.Modifier;
import dev.interleave.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Lowers the body of a function where it is called, so that a routine is one flat list of instructions. */
final class Inliner {
    private final Lowering lowering;
    private final Code code;
    private final List<Symbol.Function> active = new ArrayList<>();
    private final Map<Symbol.Function, Recursion> recursions = new HashMap<>();

    Inliner(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    /** Lowers a function on its own, with unknown arguments, unless that has been done. See {@link LocalUsage}. */
    static void survey(FileContext file, Symbol.Function symbol) {
        if (!file.functions.needsSurvey(symbol)) {
            return;
        }
        Lowering lowering = Lowering.survey(file);
        Position position = symbol.body().position();
        Place result =
                lowering.inliner.temporary(symbol.name(), symbol.signature().result(), position);
        List<Term> arguments = new ArrayList<>();
        for (CType type : parameterTypes(symbol)) {
            type.shape(position);
            arguments.add(
                    type.isScalar()
                            ? new Value(lowering.code.allocate(), type)
                            : lowering.locals.allocate("argument", type, position));
        }
        lowering.inliner.body(symbol, arguments, result, false);
    }

    void main(Symbol.Function symbol, List<Term> arguments) {
        survey(lowering.file, symbol);
        Position position = symbol.body().position();
        body(
                symbol,
                fitted(symbol, arguments, position),
                temporary(symbol.name(), symbol.signature().result(), position),
                true);
    }

    /** Calls a function with arguments that have been evaluated. */
    Term call(Symbol.Function symbol, List<Term> arguments, Position position) {
        Place result = temporary(symbol.name(), symbol.signature().result(), position);
        lowering.inScope(position, () -> enter(symbol, arguments, result, position));
        return valueOf(result);
    }

    /** The same, into a place from {@link #temporary}. */
    void enter(Symbol.Function symbol, List<Term> arguments, @Nullable Place result, Position position) {
        if (lowering.discardsCode()) {
            return;
        }
        survey(lowering.file, symbol);
        List<Term> terms = fitted(symbol, arguments, position);
        Monitor monitor = symbol.monitor();
        if (monitor != null && !monitor.equals(lowering.frame().monitor())) {
            monitor.enter(lowering, position);
        }
        if (active.contains(symbol)) {
            lowering.file.functions.noteCycle(active.subList(active.indexOf(symbol), active.size()));
            // Without one, this pass has only just found the cycle, and its code will not be kept.
            if (recursions.containsKey(symbol)) {
                recursions.get(symbol).again(terms, result, position);
            }
            return;
        }
        active.add(symbol);
        try {
            if (lowering.file.functions.isRecursive(symbol)) {
                Recursion recursion = new Recursion(lowering, symbol);
                recursions.put(symbol, recursion);
                recursion.outermost(terms, result, position, recursions.values());
            } else if (recursions.isEmpty() && lowering.sharedBodies.suits(symbol)) {
                lowering.sharedBodies.call(symbol, terms, result, position);
            } else {
                lowering.sharedBodies.measure(symbol, () -> body(symbol, terms, result, false));
            }
        } finally {
            active.remove(symbol);
            recursions.remove(symbol);
        }
    }

    /** With one more for the further arguments of a variadic function. */
    static List<CType> parameterTypes(Symbol.Function symbol) {
        List<CType> types = new ArrayList<>(symbol.signature().parameters());
        if (symbol.isVariadic()) {
            types.add(Variadics.LIST);
        }
        return types;
    }

    /** Where a result goes; null for {@code void}. */
    @Nullable
    Place temporary(String function, CType type, Position position) {
        if (type.equals(Types.VOID)) {
            return null;
        }
        return type.isScalar()
                ? new Place.InRegister(code.allocate(), type, new Declarator(position, function, List.of()))
                : lowering.locals.temporary(function, type, position);
    }

    static Term valueOf(@Nullable Place result) {
        if (result instanceof Place.InRegister scalar) {
            return new Value(scalar.register(), scalar.type());
        }
        return result == null ? Value.VOID : result;
    }

    static Declarator parameter(Definition.Function function, int index) {
        return function.declarator()
                .function()
                .orElseThrow()
                .parameters()
                .get(index)
                .declarator();
    }

    /** One argument for each parameter, of its type. Without a prototype, or through a cast, they need not match. */
    private List<Term> fitted(Symbol.Function symbol, List<Term> arguments, Position position) {
        List<Term> terms = new ArrayList<>();
        for (CType type : symbol.signature().parameters()) {
            Term given = terms.size() < arguments.size()
                    ? arguments.get(terms.size())
                    : new Value(new Operand.Constant(Type.UNSET), type.isScalar() ? type : Types.INT);
            terms.add(
                    Calls.fits(given, type)
                            ? given
                            : lowering.conversions.cast(
                                    lowering.accesses.read(given, code.mark(), position), type, position));
        }
        if (symbol.isVariadic()) {
            terms.add(Variadics.pack(
                    lowering, arguments.stream().skip(terms.size()).toList(), position));
        }
        return terms;
    }

    /** A convention of SV-COMP. */
    private static boolean isAtomicByName(Definition.Function function) {
        return function.declarator().name().startsWith("__VERIFIER_atomic_")
                && !LibrarySource.contains(function.position());
    }

    /** @param endsRun whether returning ends the run, as it does from the first call of {@code main} */
    void body(Symbol.Function symbol, List<Term> arguments, @Nullable Place result, boolean endsRun) {
        Exits.Point start = lowering.exits.here();
        StackBlocks blocks = lowering.file.functions.isReentered(symbol) ? new StackBlocks(lowering, symbol) : null;
        lowering.locals.during(blocks, () -> statements(symbol, arguments, result, endsRun));
        if (blocks != null) {
            lowering.exits.closeTo(start, symbol.body().body().end());
        }
    }

    private void statements(Symbol.Function symbol, List<Term> arguments, @Nullable Place result, boolean endsRun) {
        Definition.Function function = symbol.body();
        Statement.Block body = function.body();
        Frame.Target end = new Frame.Target(new Label(), lowering.exits.here());
        BiConsumer<Frame, Runnable> inFrame =
                LibrarySource.contains(function.position()) ? lowering::inLibraryFrame : lowering::inFrame;
        inFrame.accept(
                Frame.ofCall(new Frame.Return(function.declarator().name(), end, result, endsRun), symbol.monitor()),
                () -> {
                    if (symbol.isVariadic()) {
                        lowering.scope()
                                .put(Variadics.PARAMETER, new Symbol.Data(arguments.get(arguments.size() - 1), true));
                    }
                    for (int i = 0; i < symbol.signature().parameters().size(); i++) {
                        lowering.declarations.parameter(
                                parameter(function, i),
                                symbol.signature().parameters().get(i),
                                arguments.get(i),
                                code.mark());
                    }
                    if (function.specifiers().has(Modifier.ATOMIC) || isAtomicByName(function)) {
                        lowering.sections.openAtomic(function.position());
                    }
                    body.statements().forEach(lowering.statements::statement);
                    if (endsRun) {
                        ProgramBuiltins.endRun(lowering, body.end());
                    }
                    if (result instanceof Place.InRegister scalar) {
                        // A function that runs off its end gives no value, not whatever its register last held.
                        code.move(scalar.register(), lowering.file.blank(), code.mark(), body.end());
                    }
                    lowering.exits.closeTo(end.point(), body.end());
                    code.bind(end.label());
                });
    }
}
