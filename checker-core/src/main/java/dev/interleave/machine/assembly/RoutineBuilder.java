package dev.interleave.machine.assembly;

import dev.interleave.InputException;
import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Variable;
import dev.interleave.source.Errors;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the lines of one routine, resolves its labels, and checks what the engines take for granted. */
final class RoutineBuilder {
    /** What the directive that begins a routine says. */
    record Header(Routine.Kind kind, String name, int count, List<Integer> priorities, Position position) {}

    private record Jump(int pc, String label, Position position) {}

    private final Header header;
    private final Scope scope;
    private final List<Variable> locals = new ArrayList<>();
    private final List<Instruction> code = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final List<Jump> jumps = new ArrayList<>();

    RoutineBuilder(Header header, Scope globals) {
        this.header = header;
        this.scope = globals.inner();
    }

    int size() {
        return code.size();
    }

    /** How many copies of each local exist. */
    int copies() {
        return header.count == Routine.SINGLE ? 1 : header.count;
    }

    void addLocal(Scope.Name name, Shape shape, long[] values, Position position) {
        Variable local = Variable.local(name.text(), shape, locals.size(), values);
        scope.declare(name, local, position);
        locals.add(local);
    }

    /** A line of labels, an instruction, or both. */
    void addCode(Line line) {
        while (line.atLabel()) {
            Position position = line.position();
            String label = line.word("a label");
            line.expect(":");
            if (labels.putIfAbsent(label, code.size()) != null) {
                throw position.error("the label '" + label + "' is already defined in " + header.name);
            }
        }
        if (!line.atEnd()) {
            code.add(new InstructionParser(line, scope, Notation.isOfProgram(header.kind), this::addJump).parse());
        }
    }

    private void addJump(String label, Position position) {
        jumps.add(new Jump(code.size(), label, position));
    }

    Routine build() {
        resolveJumps();
        if (needsHalt()) {
            code.add(finish());
        }
        Routine routine = checkNesting();
        for (int pc = 0; pc < code.size(); pc++) {
            checkClaimsLast(routine, pc);
            if (header.kind.isObserver() && hasEffect(code.get(pc))) {
                throw code.get(pc)
                        .position()
                        .error("a condition only looks at the state, so it cannot use this "
                                + code.get(pc).opcode());
            }
        }
        return routine.withPriorities(header.priorities);
    }

    private Instruction finish() {
        return switch (header.kind) {
            case MAIN -> Instruction.of(Opcode.EXIT, header.position);
            case SPAWNED -> Instruction.of(Opcode.FINISH, header.position).withOperands(new Operand.Constant(0));
            default -> Instruction.of(Opcode.HALT, header.position);
        };
    }

    private void resolveJumps() {
        Map<String, InputException> missing = new HashMap<>();
        for (Jump jump : jumps) {
            Integer target = labels.get(jump.label);
            if (target != null) {
                code.set(jump.pc, code.get(jump.pc).withTarget(target));
            } else if (missing.size() <= Errors.MOST) {
                missing.computeIfAbsent(
                        jump.label,
                        label -> jump.position.error(header.name + " has no label '" + label + "'."
                                + Spelling.suggestion(label, labels.keySet())));
            }
        }
        if (!missing.isEmpty()) {
            throw Errors.together(List.copyOf(missing.values()));
        }
    }

    private boolean needsHalt() {
        if (code.isEmpty() || labels.containsValue(code.size())) {
            return true;
        }
        Opcode last = code.get(code.size() - 1).opcode();
        return !last.halts() && last != Opcode.JMP;
    }

    private Routine checkNesting() {
        try {
            return new Routine(header.name, header.kind, header.count, locals, code);
        } catch (InputException e) {
            // The only instruction on the header's line is the HALT that we supplied, which the user cannot see.
            if (e.diagnostics().stream().anyMatch(diagnostic -> diagnostic.line() == header.position.line())) {
                throw header.position.error(header.name + " ends inside a block; expected LEAVE or END before that");
            }
            throw e;
        }
    }

    private static void checkClaimsLast(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        for (Instruction enter : routine.sectionsAt(pc)) {
            if (enter.registersRead().contains(instruction.result())) {
                throw instruction
                        .position()
                        .error("r" + instruction.result() + " says what the " + enter.opcode() + " on line "
                                + enter.position().line() + " claims, so it cannot change before LEAVE");
            }
        }
    }

    private static boolean hasEffect(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.FREE || opcode == Opcode.RELEASE || opcode == Opcode.SAMPLE) {
            return true;
        } else if (opcode.writesMemory()) {
            return instruction.address() instanceof Address.Direct direct
                    && !direct.variable().isLocal();
        }
        return opcode == Opcode.LL || opcode == Opcode.AWAIT || opcode == Opcode.CHOOSE || opcode == Opcode.PRINT;
    }
}
