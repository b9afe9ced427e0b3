package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.source.Position;
import dev.interleave.syntax.BinaryOperator;
import dev.interleave.syntax.BookNotation;
import dev.interleave.syntax.Expression;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lowers the expressions that name a place: variables, elements, members and what pointers point to. */
final class Places {
    private static final List<String> STATEMENT_WORDS = List.of("remainder", "request", "break", "continue", "return");

    private final Lowering lowering;
    private final Code code;

    Places(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    Term name(Expression.Name name) {
        Symbol symbol = lowering.scope().find(name.name());
        if (lowering.initializers.isBeforeRun()
                && !(symbol instanceof Symbol.Function named && named.definition() == null)) {
            lowering.file.namedByInitializers.add(name.name());
        }
        if (symbol instanceof Symbol.Data data) {
            return data.term() instanceof Place.Named named && named.storage().isThreadLocal()
                    ? lowering.locals.ownCopy(named.storage(), name.position())
                    : data.term();
        }
        if (symbol instanceof Symbol.Function function && function.monitor() == null) {
            return lowering.file.functions.designator(name.name(), function);
        }
        Position position = name.position();
        if (symbol instanceof Symbol.TypeName) {
            throw position.error("Expected an expression, but found the type '" + name.name() + "'.");
        }
        if (symbol instanceof Monitor monitor) {
            throw position.error("'" + name.name() + "' is a monitor. Call one of its functions, as in '"
                    + monitor.qualify("f") + "()'.");
        } else if (symbol != null) {
            throw position.error("'" + name.name() + "' is a function. Call it, as in '" + name.name() + "(...)'.");
        }
        String suggestion = lowering.scope().suggestion(name.name(), Symbol.Data.class, STATEMENT_WORDS);
        if (suggestion.isEmpty() && Builtins.names().contains(name.name())) {
            suggestion = " If you mean the built-in, call it, as in '" + name.name() + "(...)'.";
        }
        throw undeclared(name, suggestion);
    }

    private List<Integer> pathTo(Expression.Member member, StructType struct) {
        try {
            return struct.pathTo(member.name(), member.namePosition());
        } catch (InputException error) {
            throw lowering.file.slips.misspelt(member.name(), struct.suggestion(member.name()), error);
        }
    }

    InputException undeclared(Expression.Name name, String suggestion) {
        if (lowering.file.lostName != null) {
            return lowering.file.lostName;
        }
        String advice = lowering.file.monitorAdvice(name.name());
        String message =
                "'" + name.name() + "' is not declared" + (advice.isEmpty() ? "." + suggestion : " here." + advice);
        return lowering.file.slips.misspelt(
                name.name(),
                suggestion,
                name.position().error(BookNotation.advice(name.name()).orElse(message)));
    }

    private Place place(Expression expression) {
        if (lowering.expressions.term(expression) instanceof Place place) {
            return place;
        }
        String found = expression instanceof Expression.Name name ? "the constant " + name.name() : "a value";
        throw expression.position().error("Expected a variable, but found " + found + ".");
    }

    /** {@code &operand}. A folded constant gets memory only now. */
    Term address(Expression operand) {
        if (lowering.file.isProgram
                && operand instanceof Expression.Name name
                && lowering.scope().find(name.name()) instanceof Symbol.Data data
                && data.readOnly()
                && data.term() instanceof Value value) {
            return new Term.Reference(
                    Place.Named.whole(lowering.file.globals.constant(name.name(), value, name.position())));
        }
        Place place = operand instanceof Expression.Index index ? index(index, true) : place(operand);
        if (place instanceof Place.Bits) {
            throw operand.position().error("A bit-field has no address.");
        }
        return new Term.Reference(lowering.accesses.inMemory(place));
    }

    /** A place that is about to be changed. */
    Place writable(Expression expression) {
        Place place = place(expression);
        if (place instanceof Place.InRegister local) {
            // Noted now, in case the rest of the statement has an error.
            lowering.file.usage.noteAssigned(local.declarator());
        }
        if (expression instanceof Expression.Name name
                && lowering.scope().find(name.name()) instanceof Symbol.Data data
                && data.readOnly()) {
            throw name.position().error("'" + name.name() + "' is const, and cannot be changed.");
        }
        if (place.type().isArray()) {
            throw expression.position().error("Expected one element, but found a whole array. Give an index.");
        } else if (place.type() instanceof CType.Signature) {
            throw expression.position().error("Expected a variable, but found " + place.type() + ".");
        }
        return place;
    }

    /** What a pointer points to. */
    Place.InMemory target(Term pointer, int mark, Position position) {
        if (Accesses.decay(pointer, position) instanceof Term.Reference reference) {
            return reference.target();
        }
        if (pointer instanceof Place.Pointed function && function.type() instanceof CType.Signature) {
            return function;
        }
        if (!(pointer.type() instanceof CType.PointerTo type)) {
            String advice = pointer.type() instanceof StructType ? " Write '.' to reach a member." : "";
            throw position.error("Expected a pointer, but found " + pointer.type() + "." + advice);
        }
        return new Place.Pointed(lowering.accesses.read(pointer, mark, position).operand(), 0, type.target());
    }

    /** The monitor M, if this is {@code M.name}. */
    @Nullable
    Monitor monitorOf(Expression.Member member) {
        return member.owner() instanceof Expression.Name name
                        && lowering.scope().find(name.name()) instanceof Monitor monitor
                ? monitor
                : null;
    }

    private Term monitorVariable(Monitor monitor, Expression.Member member) {
        String name = monitor.qualify(member.name());
        if (!(monitor.member(member) instanceof Symbol.Data data)) {
            throw member.position()
                    .error("'" + name + "' is not a variable. Call a function as in '" + name + "(...)'.");
        } else if (data.term() instanceof Place && !lowering.seesInto(monitor)) {
            throw member.position()
                    .error("Only the functions of " + monitor.name() + " may touch '" + name
                            + "'. Add one that does, and call it as in '" + monitor.qualify("f") + "()'.");
        }
        return data.term();
    }

    Term member(Expression.Member member) {
        Monitor monitor = monitorOf(member);
        if (monitor != null) {
            return monitorVariable(monitor, member);
        }
        Term owner = lowering.expressions.term(member.owner());
        if (owner instanceof Place.InMemory place && place.type() instanceof StructType struct) {
            return part(place, pathTo(member, struct), member.position());
        }
        String advice = owner.type() instanceof CType.PointerTo ? " Write '->' to reach a member." : "";
        throw member.position().error("Expected a struct, but found " + owner.type() + "." + advice);
    }

    /** Follows the indexes of elements and members. */
    Place part(Place whole, List<Integer> path, Position position) {
        Place part = whole;
        for (int index : path) {
            Place.InMemory owner = (Place.InMemory) part;
            part = owner.type() instanceof StructType struct
                    ? member(owner, struct.members().get(index), position)
                    : owner.part(index, position);
        }
        return part;
    }

    private Place member(Place.InMemory owner, StructType.Member member, Position position) {
        Place.InMemory part = owner.part(member.part(), position);
        if (member.width() == 0) {
            return lowering.accesses.overlay(part, member.type(), position);
        }
        Place.InMemory cell = lowering.accesses.overlay(
                part, StructLayout.unsigned(member.type().cell().bytes()), position);
        return new Place.Bits(cell, member.shift(), member.width(), member.type());
    }

    /**
     * An element of a named array keeps its subscript, so that the machine checks it and the analyses see it.
     *
     * @param forAddress whether only its address is wanted, which may be that of the array's end
     */
    Place index(Expression.Index index, boolean forAddress) {
        int mark = code.mark();
        Position position = index.position();
        Term whole = lowering.expressions.term(index.array());
        Term base = Accesses.decay(whole, position);
        boolean isProgram = lowering.file.isProgram;
        if (isProgram && base.type() instanceof CType.Int) {
            // C lets i[a] stand for a[i].
            Value offset = lowering.accesses.read(base, mark, position);
            Value pointer = lowering.expressions.value(index.index());
            if (pointer.type() instanceof CType.PointerTo) {
                return target(
                        lowering.operators.binary(BinaryOperator.ADD, pointer, offset, mark, position), mark, position);
            }
        }
        if (!(base.type() instanceof CType.PointerTo)) {
            throw position.error("Expected an array, but found " + base.type() + ".");
        }
        if (!isProgram && index.index() instanceof Expression.Comma) {
            throw index.index().position().error("Write one pair of brackets for each index, as in 'a[i][j]'.");
        }
        Optional<Place.Named> array =
                base instanceof Term.Reference reference && reference.target() instanceof Place.Named named
                        ? named.arrayStartingHere()
                        : Optional.empty();
        if (isProgram && !whole.type().isArray()) {
            // Programs walk a whole matrix from &m[0][0], so a pointer is not held to its row.
            array = array.filter(row -> row.array().isEmpty());
        }
        Sequence operands = new Sequence(code);
        operands.add(array.isPresent() ? array.get() : lowering.accesses.read(base, mark, position), position);
        Value subscript = lowering.expressions.integer(index.index());
        Term first = operands.terms().get(0);
        if (first instanceof Place.Named named) {
            return named.element(subscript.operand());
        }
        if (isProgram) {
            new Bounds(lowering).check(index, whole.type(), subscript, forAddress);
        }
        return target(
                lowering.operators.binary(BinaryOperator.ADD, (Value) first, subscript, mark, position),
                mark,
                position);
    }
}
