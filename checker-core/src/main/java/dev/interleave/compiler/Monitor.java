package dev.interleave.compiler;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Expression;
import java.util.List;

/** A monitor: a lock, and a scope whose variables are globals named {@code M.x}. */
final class Monitor implements Symbol {
    private final String name;
    private final SyncType type;
    private final Address lock;
    private final Scope scope;
    private final FileContext file;

    Monitor(Definition.Monitor definition, FileContext file) {
        this.file = file;
        name = definition.name();
        type = SyncModifiers.lockOf(definition);
        Declarator declarator = new Declarator(definition.position(), name, List.of());
        lock = Address.of(file.globals.add(declarator, type, null).variable());
        scope = new Scope(file.scope);
    }

    String name() {
        return name;
    }

    Scope scope() {
        return scope;
    }

    Address lock() {
        return lock;
    }

    boolean isHoare() {
        return type.cell() == Type.HOARE_MONITOR;
    }

    String qualify(String member) {
        return name + "." + member;
    }

    Symbol member(Expression.Member member) {
        scope.requireSound(member.name());
        Symbol symbol = scope.findHere(member.name());
        if (symbol == null) {
            throw file.lostName != null
                    ? file.lostName
                    : member.namePosition()
                            .error("The monitor " + name + " has no '" + member.name() + "'."
                                    + Spelling.suggestion(member.name(), scope.namesHere()));
        }
        return symbol;
    }

    /** Takes the lock until the end of the current scope. */
    void enter(Lowering lowering, Position position) {
        lowering.code.emit(Instruction.of(Opcode.LOCK, position).withAddresses(lock));
        lowering.exits.open(Instruction.of(Opcode.UNLOCK, position).withAddresses(lock));
    }

    /** Gives the monitor's discipline to each condition in one of its variables that declares none. */
    Shape adopt(Shape shape) {
        if (shape instanceof Shape.Array array) {
            return new Shape.Array(adopt(array.element()), array.length());
        } else if (shape instanceof Shape.Struct struct) {
            return new Shape.Struct(struct.fields().stream()
                    .map(field -> new Shape.Field(field.name(), adopt(field.shape())))
                    .toList());
        }
        Shape.Scalar cell = (Shape.Scalar) shape;
        return cell.type() == Type.CONDITION
                ? new Shape.Scalar(cell.type(), cell.valueNames(), cell.queues().or(type::queues))
                : cell;
    }
}
