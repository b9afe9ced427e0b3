package dev.interleave.machine.assembly;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Prints machine code as assembly, from which {@link Assembler} builds the same code again. */
public final class Disassembler {
    private static final String INDENT = "    ";

    private Disassembler() {}

    public static String print(Program program) {
        List<String> lines = new ArrayList<>();
        Scope scope = new Scope();
        program.globals().forEach(global -> lines.add(declaration(global, scope)));
        program.pools().forEach(pool -> lines.add(declaration(pool, scope)));
        for (Routine routine : program.routines()) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(header(routine));
            printBody(routine, scope.inner(), lines);
        }
        return String.join("\n", lines) + "\n";
    }

    /** One instruction, as a trace shows it. Its label is the one that the listing of its program has. */
    public static String print(Instruction instruction) {
        return print(instruction, Address::toString);
    }

    private static String declaration(Variable variable, Scope scope) {
        String directive = variable.kind() == Variable.Kind.GLOBAL
                ? "shared"
                : variable.kind().name().toLowerCase(Locale.ROOT);
        return "." + directive + " " + scope.add(variable) + " " + Shapes.print(variable.shape())
                + InitialValues.print(variable);
    }

    private static String header(Routine routine) {
        String directive = Notation.directive(routine.kind());
        String count = routine.count() == Routine.SINGLE || Notation.isOfProgram(routine.kind())
                ? ""
                : "[" + routine.count() + "]";
        boolean nameless = routine.kind().isObserver() && routine.name().equals(directive) && count.isEmpty();
        String priorities = routine.priorities().isEmpty()
                ? ""
                : routine.priorities().stream().map(String::valueOf).collect(joining(", ", " priority ", ""));
        return "." + directive + (nameless ? "" : " " + Notation.name(routine.name()) + count) + priorities;
    }

    private static void printBody(Routine routine, Scope scope, List<String> lines) {
        for (Variable local : routine.locals()) {
            lines.add(INDENT + declaration(local, scope));
        }
        Set<Integer> targets = routine.code().stream().map(Instruction::target).collect(toSet());
        String lastComment = "";
        for (int pc = 0; pc < routine.code().size(); pc++) {
            if (targets.contains(pc)) {
                lines.add(label(pc) + ":");
            }
            String comment = comment(routine.at(pc).position());
            if (!comment.equals(lastComment)) {
                lines.add(INDENT + comment);
                lastComment = comment;
            }
            lines.add(INDENT + print(routine.at(pc), address -> print(address, scope)));
        }
    }

    private static String comment(Position position) {
        return ("; " + position.line() + ": " + position.quotedLine()).strip();
    }

    private static String print(Instruction instruction, Function<Address, String> addressPrinter) {
        Iterator<Address> addresses = instruction.addresses().iterator();
        Iterator<Operand> operands = instruction.operands().iterator();
        Operand result = new Operand.Register(instruction.result());
        Opcode opcode = instruction.opcode();
        List<String> arguments = new ArrayList<>();
        for (Opcode.Argument argument : opcode.arguments()) {
            switch (argument) {
                case RESULT -> arguments.add(result.toString());
                case ADDRESS -> arguments.add(addressPrinter.apply(addresses.next()));
                case VALUE -> arguments.add(print(operands.next(), instruction));
                case VALUES -> operands.forEachRemaining(operand -> arguments.add(print(operand, instruction)));
                case LABEL -> arguments.add(label(instruction.target()));
                case TEXT -> arguments.add(Notation.quote(instruction.text()));
            }
        }
        if (Notation.hasShortForm(opcode) && instruction.operand(0).equals(result)) {
            arguments.remove(1);
        } else if (opcode == Opcode.WAIT && instruction.operand(0).equals(Notation.DEFAULT_RANK)) {
            arguments.remove(2);
        } else if (Notation.touchesOneCell(opcode) && instruction.text().equals(Instruction.RELAXED)) {
            arguments.add(Instruction.RELAXED);
        }
        String suffix = instruction.type() == Notation.impliedType(instruction) ? "" : "." + instruction.type();
        return opcode + suffix + (arguments.isEmpty() ? "" : " " + String.join(", ", arguments));
    }

    private static String print(Operand operand, Instruction instruction) {
        return operand instanceof Operand.Constant constant
                ? "#" + Notation.number(constant.value(), instruction.type() == Type.F64 ? Type.F64 : Type.I64)
                : operand.toString();
    }

    private static String print(Address address, Scope scope) {
        if (address instanceof Address.Direct direct) {
            String path = direct.text().substring(direct.variable().name().length());
            return scope.nameOf(direct.variable()) + path;
        }
        return address.toString();
    }

    private static String label(int pc) {
        return "L" + pc;
    }
}
