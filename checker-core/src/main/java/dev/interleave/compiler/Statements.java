package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Position;
import dev.interleave.syntax.BinaryOperator;
import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.Statement;
import dev.interleave.syntax.StaticAssertion;
import dev.interleave.syntax.Unreadable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lowers statements, in source order. */
final class Statements {
    private final Lowering lowering;
    private final Code code;

    Statements(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    /** The body of a thread, which shares the scope of its index. */
    void body(Statement.Block body) {
        body.statements().forEach(this::statement);
        lowering.exits.closeTo(lowering.exits.outside(), body.end());
    }

    /**
     * In a program, an error is put off until a run reaches it: real files are full of what we cannot do. In a model it
     * is noted, and the next statement is looked at.
     */
    void statement(Statement statement) {
        if (statement instanceof Unreadable text) {
            BrokenNames.skip(lowering, text);
            fail(code.gap(), text.error(), statement);
            return;
        }
        Code.Gap start = lowering.file.isProgram ? code.gap() : null;
        Consumer<InputException> recovery =
                start != null ? error -> fail(start, error, statement) : error -> report(error, statement);
        if (statement instanceof Declaration declaration) {
            BrokenNames.declare(lowering, declaration, () -> strictly(statement), recovery);
        } else {
            lowering.attempt(() -> strictly(statement), recovery);
        }
    }

    private void report(InputException error, Statement statement) {
        lowering.report(error);
        fail(code.gap(), error, statement);
        blocksAfterHeader(statement).forEach(this::statement);
    }

    private void fail(Code.Gap start, InputException error, Statement statement) {
        Instruction failure = Unsupported.instruction(error, statement.position());
        lowering.frame().failures.add(failure);
        start.replaceRest(failure);
    }

    /** What an error in the statement's own parentheses has kept from being looked at. */
    private static List<Statement> blocksAfterHeader(Statement statement) {
        if (statement instanceof Statement.If conditional) {
            return Stream.of(conditional.then(), conditional.otherwise())
                    .filter(Objects::nonNull)
                    .toList();
        } else if (statement instanceof Statement.Critical critical) {
            return List.of(critical.body());
        }
        return statement instanceof Statement.Region region ? List.of(region.body()) : List.of();
    }

    private void strictly(Statement statement) {
        lowering.descend(statement.position());
        boolean mayHoldFirstAwait = statement instanceof Statement.Block
                || statement instanceof Statement.Atomic
                || statement instanceof StaticAssertion
                || statement instanceof Statement.Await
                || statement instanceof Statement.Evaluate;
        if (!mayHoldFirstAwait) {
            lowering.sections.noteProgress();
        }
        if (statement instanceof Declaration declaration) {
            lowering.declarations.local(declaration);
        } else {
            Position end = statement instanceof Statement.Block block ? block.end() : statement.position();
            Exits.Point start = lowering.exits.here();
            lowering.inScope(end, () -> lower(statement));
            if (!(statement instanceof Statement.Evaluate)) {
                lowering.exits.closeTo(start, end);
            }
        }
        lowering.sections.noteProgress();
        lowering.ascend();
    }

    /** The body of an {@code if} or a loop is a block even without braces, and its compound literals end with it. */
    private void substatement(Statement statement) {
        Exits.Point start = lowering.exits.here();
        statement(statement);
        lowering.exits.closeTo(start, statement.position());
    }

    private void lower(Statement statement) {
        if (statement instanceof Statement.Block block) {
            block.statements().forEach(this::statement);
        } else if (statement instanceof Statement.Evaluate evaluate) {
            evaluate(evaluate.expression());
        } else if (statement instanceof Statement.If conditional) {
            conditional(conditional);
        } else if (statement instanceof Statement.Loop loop) {
            loop(loop);
        } else if (statement instanceof Statement.Switch selection) {
            lowering.jumps.select(selection);
        } else if (statement instanceof Statement.Case label) {
            lowering.jumps.caseLabel(label);
        } else if (statement instanceof Statement.Label label) {
            lowering.jumps.label(label);
        } else if (statement instanceof Statement.Goto jump) {
            lowering.jumps.goTo(jump);
        } else if (statement instanceof Statement.Break) {
            lowering.jumps.breakOut(statement.position());
        } else if (statement instanceof Statement.Continue) {
            lowering.jumps.continueLoop(statement.position());
        } else if (statement instanceof Statement.Return exit) {
            lowering.jumps.returnFrom(exit);
        } else if (statement instanceof StaticAssertion assertion) {
            lowering.constants.check(assertion);
        } else if (statement instanceof Statement.Unsupported unsupported) {
            throw Unsupported.at(unsupported.position(), unsupported.what());
        } else if (statement instanceof Statement.Remainder) {
            lowering.sections.remainder(statement.position());
        } else if (statement instanceof Statement.Request) {
            lowering.sections.request(statement.position());
        } else if (statement instanceof Statement.Critical critical) {
            lowering.sections.critical(critical);
        } else if (statement instanceof Statement.Atomic atomic) {
            lowering.sections.atomic(atomic);
        } else if (statement instanceof Statement.Await await) {
            lowering.sections.await(await);
        } else if (statement instanceof Statement.Region region) {
            lowering.sections.region(region);
        } else {
            assembly((Statement.InlineAssembly) statement);
        }
    }

    /** An empty template only restrains the C compiler, and we reorder nothing. */
    private void assembly(Statement.InlineAssembly assembly) {
        Position position = assembly.position();
        switch (assembly.template().replaceAll("[\\s;]", "")) {
            case "", "nop", "pause", "repnop" -> {}
            case "mfence" -> code.emit(Instruction.of(Opcode.FENCE, position));
            default -> {
                if (!lowering.file.isProgram) {
                    throw Unsupported.at(position, "Inline assembly");
                }
                code.emit(Unsupported.instruction(position, "Inline assembly is not supported."));
            }
        }
    }

    private void evaluate(Expression expression) {
        if (expression instanceof Expression.Name name
                && !lowering.file.isProgram
                && lowering.scope().find(name.name()) instanceof Symbol.Function) {
            throw name.position()
                    .error("'" + name.name() + "' is a function. Call it, as in '" + name.name() + "(...)'.");
        }
        lowering.expressions.discard(expression);
        if (expression instanceof Expression.Name name) {
            lowering.file.warn(name.position(), "This only reads the variable '" + name.name() + "'.");
        } else if (expression instanceof Expression.Binary binary && binary.operator() == BinaryOperator.EQUAL) {
            lowering.file.warn(binary.position(), "The result of this comparison is not used. Write '=' to assign.");
        }
    }

    private void conditional(Statement.If conditional) {
        Label otherwise = new Label();
        Label end = new Label();
        lowering.conditions.jumpIf(conditional.condition(), false, otherwise);
        substatement(conditional.then());
        code.jump(end, conditional.position());
        code.bind(otherwise);
        if (conditional.otherwise() != null) {
            substatement(conditional.otherwise());
        }
        code.bind(end);
    }

    /** The test is at the bottom, so that a backward jump is taken exactly when the next pass begins. */
    private void loop(Statement.Loop loop) {
        Frame frame = lowering.frame();
        Frame.Target next = lowering.jumps.newTarget();
        Frame.Target end = lowering.jumps.newTarget();
        Label top = new Label();
        Label test = new Label();
        if (loop.testsFirst()) {
            code.jump(test, loop.position());
        }
        code.bindForLaterJumps(top);
        frame.breaks.push(end);
        frame.continues.push(next);
        substatement(loop.body());
        frame.continues.pop();
        frame.breaks.pop();
        code.bind(next.label());
        if (loop.step() != null) {
            lowering.expressions.discard(loop.step());
        }
        code.bind(test);
        if (loop.condition() == null) {
            code.jump(top, loop.position());
        } else {
            lowering.conditions.jumpIf(loop.condition(), true, top);
        }
        code.bind(end.label());
    }
}
