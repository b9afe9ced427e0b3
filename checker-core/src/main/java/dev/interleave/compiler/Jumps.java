package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.Statement;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lowers switch, goto, break, continue and return. Each leaves the blocks in its way properly. */
final class Jumps {
    private final Lowering lowering;
    private final Code code;

    Jumps(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
    }

    /** A target inside the blocks that are open now. */
    Frame.Target newTarget() {
        return new Frame.Target(new Label(), lowering.exits.here());
    }

    void breakOut(Position position) {
        jump(innermost(lowering.frame().breaks, position, "'break' must be inside a loop or a switch."), position);
    }

    void continueLoop(Position position) {
        jump(innermost(lowering.frame().continues, position, "'continue' must be inside a loop."), position);
    }

    private static Frame.Target innermost(Deque<Frame.Target> targets, Position position, String ifNone) {
        if (targets.isEmpty()) {
            throw position.error(ifNone);
        }
        return targets.getFirst();
    }

    private void jump(Frame.Target target, Position position) {
        leave(target.point(), position);
        code.jump(target.label(), position);
    }

    private void leave(Exits.Point destination, Position position) {
        Exits.between(lowering.exits.here(), destination, position).forEach(code::emit);
    }

    void returnFrom(Statement.Return statement) {
        Position position = statement.position();
        Frame.Return toCaller = lowering.frame().toCaller();
        Expression value = statement.value();
        if (toCaller == null) {
            if (value != null) {
                throw value.position().error("A thread returns no value. Write 'return;'.");
            }
            leave(lowering.exits.outside(), position);
            code.emit(Instruction.of(Opcode.HALT, position));
            return;
        }
        Place result = toCaller.result();
        if (result != null) {
            lowering.allocations.expect(value, "", result.type());
        }
        int mark = code.mark();
        if (result == null) {
            if (value != null && !lowering.expressions.term(value).type().equals(Types.VOID)) {
                lowering.file.tolerate(
                        value.position(), "'" + toCaller.function() + "' is void, so it returns no value.");
            }
        } else if (value == null) {
            lowering.file.tolerate(position, "'" + toCaller.function() + "' must return " + result.type() + ".");
            if (result instanceof Place.InRegister scalar) {
                code.move(scalar.register(), lowering.file.blank(), mark, position);
            }
        } else if (result.type().isScalar()) {
            lowering.accesses.initialize(result, lowering.expressions.value(value), mark, position);
        } else {
            lowering.accesses.copy((Place.InMemory) result, lowering.expressions.term(value), position);
        }
        if (toCaller.endsRun()) {
            ProgramBuiltins.endRun(lowering, position);
        }
        jump(toCaller.target(), position);
    }

    void label(Statement.Label label) {
        if (code.isOnTrial()) {
            return;
        }
        if (lowering.frame().labelPoints.put(label.name(), lowering.exits.here()) != null) {
            throw label.position().error("There is already a label named '" + label.name() + "'.");
        }
        code.bindForLaterJumps(lowering.frame().label(label.name()));
    }

    void goTo(Statement.Goto statement) {
        // A statement expression can be lowered just for its type, and then again in earnest.
        if (code.isOnTrial()) {
            return;
        }
        lowering.frame().gotos.add(new Frame.PendingGoto(statement, lowering.exits.here(), code.gap()));
        code.jump(lowering.frame().label(statement.label()), statement.position());
    }

    /** Called at the end of a body, when all its labels are known. */
    void resolveGotos() {
        Map<String, Exits.Point> labels = lowering.frame().labelPoints;
        for (Frame.PendingGoto pending : lowering.frame().gotos) {
            String label = pending.statement().label();
            Position position = pending.statement().position();
            Exits.Point destination = labels.get(label);
            List<Instruction> failures = lowering.frame().failures;
            if (destination == null && !failures.isEmpty()) {
                pending.gap().add(failures.get(failures.size() - 1));
                continue;
            }
            if (destination == null) {
                throw position.error(
                        "There is no label '" + label + "'." + Spelling.suggestion(label, labels.keySet()));
            }
            Exits.between(pending.point(), destination, position).forEach(pending.gap()::add);
        }
    }

    void select(Statement.Switch selection) {
        Frame frame = lowering.frame();
        int mark = code.mark();
        Value subject = lowering.expressions.integer(selection.subject());
        CType type = Conversions.promoted(subject.type());
        Frame.Target end = newTarget();
        Frame.Target otherwise = end;
        Set<Long> seen = new HashSet<>();
        for (Statement.Case label : selection.cases()) {
            Frame.Target target = newTarget();
            frame.cases.put(label, target);
            if (label.value() != null && label.last() != null) {
                Label below = new Label();
                lowering.operators.branch(
                        Relation.LESS,
                        subject,
                        Value.of(lowering.constants.integer(label.value(), "A case"), type),
                        below,
                        selection.position());
                lowering.operators.branch(
                        Relation.LESS_OR_EQUAL,
                        subject,
                        Value.of(lowering.constants.integer(label.last(), "A case"), type),
                        target.label(),
                        selection.position());
                code.bind(below);
            } else if (label.value() != null) {
                Value value = Value.of(lowering.constants.integer(label.value(), "A case"), type);
                if (!seen.add(value.constant())) {
                    throw label.position().error("This switch already has a case for " + value.constant() + ".");
                }
                lowering.operators.branch(Relation.EQUAL, subject, value, target.label(), selection.position());
            } else if (otherwise.equals(end)) {
                otherwise = target;
            } else {
                throw label.position().error("This switch already has a default.");
            }
        }
        code.jump(otherwise.label(), selection.position());
        code.release(mark);
        frame.breaks.push(end);
        lowering.statements.statement(selection.body());
        frame.breaks.pop();
        code.bind(end.label());
    }

    void caseLabel(Statement.Case label) {
        Frame.Target target = Objects.requireNonNull(lowering.frame().cases.get(label));
        // The jump from the switch begins the locals that it passes; falling through from the case above does not.
        List<Instruction> entries = Exits.between(target.point(), lowering.exits.here(), label.position());
        Label body = new Label();
        if (!entries.isEmpty()) {
            code.jump(body, label.position());
        }
        code.bind(target.label());
        entries.forEach(code::emit);
        code.bind(body);
    }
}
