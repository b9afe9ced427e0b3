package dev.interleave.compiler;

import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lowers the expressions that came late to C, or that only gcc has. */
final class Extensions {
    private final Lowering lowering;
    private final Code code;

    Extensions(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    /** It lives until its block ends, or for ever if a global's initialiser has it. */
    Place compoundLiteral(Expression.CompoundLiteral literal) {
        Position position = literal.position();
        CType type = lowering.initializers.complete(lowering.types.of(literal.type()), literal.value());
        if (lowering.initializers.isBeforeRun()) {
            Globals globals = lowering.file.globals;
            Storage storage = globals.staticLocal(
                    literal.type().declarator(),
                    () -> globals.add(new Declarator(position, "literal", List.of()), type, null));
            if (!storage.isInitialized()) {
                lowering.initializers.shared(storage, literal.value());
            }
            return Place.Named.whole(storage);
        }
        Place.InMemory place = lasting("literal", type, position);
        // One in the header of a loop is evaluated again while it lives.
        lowering.locals.renew(place, position);
        lowering.initializers.local("", place, false, literal.value(), position);
        return place;
    }

    private Place.InMemory lasting(String name, CType type, Position position) {
        Exits.Point before = lowering.exits.here();
        Place.InMemory place = lowering.locals.temporary(name, type, position);
        lowering.exits.prolong(before);
        return place;
    }

    /** {@code ({ statements; value; })}. */
    Term statements(Statement.Block block) {
        Operand.Register register = code.allocate();
        List<Statement> statements = block.statements();
        List<Term> result = new ArrayList<>();
        lowering.inScope(block.end(), () -> {
            for (int i = 0; i < statements.size(); i++) {
                if (i == statements.size() - 1 && statements.get(i) instanceof Statement.Evaluate last) {
                    result.add(keep(last.expression(), register));
                } else {
                    lowering.statements.statement(statements.get(i));
                }
            }
        });
        return result.isEmpty() ? Value.VOID : result.get(0);
    }

    /** Evaluates an expression to where it survives the locals of its block. */
    private Term keep(Expression expression, Operand.Register register) {
        Position position = expression.position();
        int mark = code.mark();
        Term term = lowering.expressions.term(expression);
        if (term.type().equals(Types.VOID)) {
            return Value.VOID;
        } else if (term.type() instanceof StructType) {
            Place.InMemory copy = lasting("result", term.type(), position);
            lowering.accesses.copy(copy, term, position);
            return copy;
        }
        Value value = lowering.accesses.read(term, mark, position);
        code.move(register, value.operand(), mark, position);
        return new Value(register, value.type());
    }

    /** {@code a ?: b} is {@code a ? a : b}, with {@code a} evaluated once. */
    Value fallback(Expression.Fallback fallback) {
        Position position = fallback.position();
        CType type = Conversions.common(valueType(fallback.value()), valueType(fallback.otherwise()));
        Operand.Register result = code.allocate();
        int mark = code.mark();
        Label end = new Label();
        code.move(result, converted(fallback.value(), type, position), mark, position);
        lowering.operators.branch(Relation.NOT_EQUAL, new Value(result, type), Value.truth(false), end, position);
        code.move(result, converted(fallback.otherwise(), type, position), mark, position);
        code.bind(end);
        code.release(mark);
        return new Value(result, type);
    }

    private Operand converted(Expression expression, CType type, Position position) {
        return lowering.conversions
                .cast(lowering.expressions.value(expression), type, position)
                .operand();
    }

    private CType valueType(Expression expression) {
        return code.trial(() -> lowering.expressions.value(expression)).result().type();
    }

    /** The expression that a {@code _Generic} selects. */
    Expression selection(Expression.Generic generic) {
        CType subject = code.trial(
                        () -> Accesses.decay(lowering.expressions.term(generic.subject()), generic.position()))
                .result()
                .type();
        CType wanted = subject instanceof CType.Int ? CType.Int.of(subject.cell()) : subject.withAtomic(false);
        List<Expression.Association> matches = generic.associations().stream()
                .filter(it -> it.type() != null && List.of(wanted, subject).contains(lowering.types.of(it.type())))
                .toList();
        if (matches.size() > 1) {
            throw Unsupported.at(
                    generic.position(), "A _Generic that tells apart two types of one size and sign, or by const,");
        }
        return Stream.concat(matches.stream(), generic.associations().stream().filter(it -> it.type() == null))
                .findFirst()
                .orElseThrow(() -> generic.position().error("This _Generic has no choice for " + subject + "."))
                .value();
    }
}
