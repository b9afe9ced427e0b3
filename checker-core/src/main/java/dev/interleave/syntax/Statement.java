package dev.interleave.syntax;

import dev.interleave.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. The empty one is a block with nothing in it. */
public sealed interface Statement
        permits Declaration,
                StaticAssertion,
                Unreadable,
                Statement.Unsupported,
                Statement.Block,
                Statement.Evaluate,
                Statement.If,
                Statement.Loop,
                Statement.Switch,
                Statement.Case,
                Statement.Label,
                Statement.Goto,
                Statement.Break,
                Statement.Continue,
                Statement.Return,
                Statement.InlineAssembly,
                Statement.Remainder,
                Statement.Request,
                Statement.Critical,
                Statement.Atomic,
                Statement.Await,
                Statement.Region {
    Position position();

    /** {@code end} is the position of the closing brace. */
    record Block(Position position, List<Statement> statements, Position end) implements Statement {}

    record Evaluate(Position position, Expression expression) implements Statement {}

    record If(
            Position position,
            Expression condition,
            Statement then,
            @Nullable Statement otherwise) implements Statement {}

    /** Any of C's loops. The parser puts the first clause of a {@code for} in a block around the loop. */
    record Loop(
            Position position,
            @Nullable Expression condition,
            @Nullable Expression step,
            Statement body,
            boolean testsFirst)
            implements Statement {}

    /** {@code cases} lists the labels that belong to this switch, wherever in the body they stand. */
    record Switch(Position position, Expression subject, Statement body, List<Case> cases) implements Statement {}

    /** {@code case value:}, gcc's {@code case value ... last:}, or with neither, {@code default:}. */
    record Case(
            Position position,
            @Nullable Expression value,
            @Nullable Expression last) implements Statement {}

    record Label(Position position, String name) implements Statement {}

    record Goto(Position position, String label) implements Statement {}

    record Break(Position position) implements Statement {}

    record Continue(Position position) implements Statement {}

    record Return(Position position, @Nullable Expression value) implements Statement {}

    /** {@code template} is the text of the instructions. */
    record InlineAssembly(Position position, String template) implements Statement {}

    /** A statement that needs {@code what}, which the compiler lacks. */
    record Unsupported(Position position, String what) implements Statement {}

    record Remainder(Position position) implements Statement {}

    record Request(Position position) implements Statement {}

    record Critical(Position position, boolean shared, List<Expression> claims, Block body) implements Statement {}

    record Atomic(Position position, Block body) implements Statement {}

    record Await(Position position, Expression condition) implements Statement {}

    record Region(
            Position position, Expression mutex, @Nullable Expression condition, Block body) implements Statement {}
}
