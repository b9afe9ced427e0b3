package dev.interleave.compiler;

import dev.interleave.source.Position;
import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.Modifier;
import dev.interleave.syntax.Specifiers;
import org.jspecify.annotations.Nullable;

/** Declares types, functions, parameters and params, and hands variables on to {@link Variables}. */
final class Declarations {
    private final Lowering lowering;
    private final Code code;
    private final Variables variables;

    Declarations(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
        this.variables = new Variables(lowering);
    }

    void global(Declaration declaration) {
        declare(declaration, true);
    }

    void local(Declaration declaration) {
        declare(declaration, false);
    }

    void function(Definition.Function function) {
        Declarator declarator = function.declarator();
        String name = declarator.name();

        CType.Signature signature =
                (CType.Signature) lowering.types.derive(lowering.types.base(function.specifiers()), declarator);
        Symbol symbol = new Symbol.Function(signature, function, monitor());
        if (lowering.scope().findHere(name) instanceof Symbol.Function earlier && earlier.definition() == null) {
            lowering.scope().put(name, symbol);
        } else {
            lowering.scope().declare(name, symbol, declarator.position());
        }
        if (monitor() == null
                && Builtins.find(name).filter(Builtin::indivisible).isPresent()
                && !function.specifiers().has(Modifier.ATOMIC)) {
            lowering.file.warn(
                    function.position(),
                    "This " + name + " replaces the built-in one, and other threads can run"
                            + " in the middle of it. Write 'atomic' before it to make it one step.");
        }
    }

    /** Binds a parameter. One that the body never changes is just another name for its argument. */
    void parameter(Declarator declarator, CType type, Term argument, int mark) {
        if (type.isVariable()) {
            CType actual = lowering.types.typeOnEntry(declarator, type);
            Value pointer = lowering.accesses.read(argument, code.mark(), declarator.position());
            bind(declarator, actual, new Value(pointer.operand(), actual), code.mark());
        } else {
            bind(declarator, type, argument, mark);
        }
    }

    private void bind(Declarator declarator, CType type, Term argument, int mark) {
        Position position = declarator.position();
        if (declarator.name().isEmpty()) {
            return;
        }
        if (!type.isScalar() || (!lowering.isSurvey() && lowering.file.usage.isFixed(declarator))) {
            lowering.scope().declare(declarator.name(), new Symbol.Data(argument, false), position);
            return;
        }
        Place place = variables.allocate(declarator, type, false);
        if (lowering.isSurvey() && place instanceof Place.InMemory) {
            // The survey only sees what is done to registers.
            lowering.file.usage.noteAssigned(declarator);
        }
        int end = code.mark();
        lowering.accesses.initialize(place, lowering.accesses.read(argument, end, position), mark, position);
        code.release(end);
        lowering.scope().declare(declarator.name(), new Symbol.Data(place, false), position);
    }

    private void declare(Declaration declaration, boolean global) {
        Specifiers specifiers = declaration.specifiers();
        CType base = lowering.types.base(specifiers);
        Scope scope = lowering.scope();
        for (Declaration.Item item : declaration.items()) {
            Declarator declarator = item.declarator();
            Position position = declarator.position();
            CType type = lowering.initializers.complete(lowering.types.derive(base, declarator), item.initializer());
            if (specifiers.has(Modifier.TYPEDEF)) {
                scope.declare(declarator.name(), new Symbol.TypeName(type), position);
            } else if (type instanceof CType.Signature signature) {
                prototype(declarator, signature, specifiers, global);
            } else if (specifiers.has(Modifier.ATOMIC)) {
                throw specifiers.position().error("'atomic' goes before a block or a function, not a variable.");
            } else if (specifiers.has(Modifier.PARAM)) {
                param(item, type, global);

            } else {
                variables.declare(item, type, specifiers, global);
            }
        }
    }

    private void prototype(Declarator declarator, CType.Signature signature, Specifiers specifiers, boolean global) {
        if (specifiers.has(Modifier.ATOMIC)) {
            lowering.file.warn(
                    specifiers.position(), "'atomic' counts only before the function's body, not on a prototype.");
        }
        if (global && !(lowering.scope().findHere(declarator.name()) instanceof Symbol.Function)) {
            lowering.scope()
                    .declare(declarator.name(), new Symbol.Function(signature, null, monitor()), declarator.position());
        } else if (!global
                && monitor() == null
                && lowering.file.scope.findHere(declarator.name()) instanceof Symbol.Function function) {
            // It hides a local of that name.
            lowering.scope().put(declarator.name(), function);
        }
    }

    private void param(Declaration.Item item, CType type, boolean global) {
        String name = item.declarator().name();
        Position position = item.declarator().position();
        if (!global || !(type instanceof CType.Int) || !(item.initializer() instanceof Expression written)) {
            throw position.error("A param is an integer with a value, at the top level, as in 'param int N = 3;'.");
        }
        Expression expression = lowering.file.setting(name).orElse(written);
        long value = lowering.constants.integer(expression, "The value of a param");
        if (type.cell().convert(value) != value) {
            throw expression.position().error(name + " is " + type + ", which cannot hold " + value + ".");
        }
        lowering.scope().declare(name, Symbol.constant(Value.of(value, type)), position);
    }

    private @Nullable Monitor monitor() {
        return lowering.frame().monitor();
    }
}
