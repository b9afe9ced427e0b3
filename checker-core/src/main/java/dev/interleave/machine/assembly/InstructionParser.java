package dev.interleave.machine.assembly;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Opcode.Argument;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Reads one instruction, taking its arguments as {@link Opcode#arguments} lists them. */
final class InstructionParser {
    private static final Pattern REGISTER = Pattern.compile("[rR][0-9]+");
    private static final List<String> OPCODES =
            Arrays.stream(Opcode.values()).map(Opcode::name).toList();

    private final Line line;
    private final Scope scope;
    private final boolean inProgram;
    private final BiConsumer<String, Position> jumps;
    private final List<Address> addresses = new ArrayList<>();
    private final List<Operand> operands = new ArrayList<>();

    /** @param jumps is told of a label that the instruction names, since it may be defined further down */
    InstructionParser(Line line, Scope scope, boolean inProgram, BiConsumer<String, Position> jumps) {
        this.line = line;
        this.scope = scope;
        this.inProgram = inProgram;
        this.jumps = jumps;
    }

    static boolean isRegister(String word) {
        return REGISTER.matcher(word).matches();
    }

    Instruction parse() {
        Position position = line.position();
        Opcode opcode = opcode();
        Optional<Type> suffix = line.accept(".") ? Optional.of(Shapes.parseType(line)) : Optional.empty();
        Instruction instruction = arguments(Instruction.of(opcode, position))
                .withAddresses(addresses.toArray(Address[]::new))
                .withOperands(operands.toArray(Operand[]::new));
        if (Notation.touchesOneCell(opcode) && line.accept(",")) {
            if (!line.acceptWord(Instruction.RELAXED)) {
                throw line.expected("'relaxed'");
            }
            instruction = instruction.withText(Instruction.RELAXED);
        }
        line.expectEnd();
        if (opcode == Opcode.DESTROY
                && !suffix.orElse(Notation.impliedType(instruction)).synchronizes()) {
            throw position.error("DESTROY needs the type of the object, as in DESTROY.mutex [r1]");
        }
        return instruction.withType(suffix.orElse(Notation.impliedType(instruction)));
    }

    private Opcode opcode() {
        Position position = line.position();
        String word = line.word("an instruction, a label or a directive");
        String name = word.toUpperCase(Locale.ROOT);
        if (!OPCODES.contains(name)) {
            throw position.error("unknown instruction '" + word + "'." + Spelling.suggestion(name, OPCODES));
        }
        return Opcode.valueOf(name);
    }

    private Instruction arguments(Instruction bare) {
        Opcode opcode = bare.opcode();
        if (Notation.hasShortForm(opcode) && line.count(",") < 2) {
            int result = register();
            separator(Argument.VALUE);
            operands.addAll(List.of(new Operand.Register(result), value()));
            return bare.withResult(result);
        }
        Instruction instruction = bare;
        for (int i = 0; i < opcode.arguments().size(); i++) {
            Argument argument = opcode.arguments().get(i);
            if (line.atEnd() && argument == Argument.VALUES) {
                break;
            }
            if (line.atEnd() && argument == Argument.TEXT && opcode == Opcode.ASSERT) {
                return instruction.withText(operands.get(0) + " != 0");
            }
            if (line.atEnd() && argument == Argument.VALUE && opcode == Opcode.WAIT) {
                operands.add(Notation.DEFAULT_RANK);
                break;
            }
            if (i > 0) {
                separator(argument);
            }
            switch (argument) {
                case RESULT -> instruction = instruction.withResult(register());
                case ADDRESS -> addresses.add(address(opcode));
                case VALUE -> operands.add(value());
                case VALUES -> values();
                case LABEL -> label();
                case TEXT -> instruction = instruction.withText(line.text());
            }
        }
        return instruction;
    }

    private void separator(Argument next) {
        if (!line.accept(",")) {
            String what = switch (next) {
                case RESULT -> "a register";
                case ADDRESS -> "a place in memory";
                case VALUE, VALUES -> "a register or a constant";
                case LABEL -> "a label";
                case TEXT -> "a text";
            };
            throw line.expected("',' and " + what);
        }
    }

    private void label() {
        Position position = line.position();
        jumps.accept(line.word("a label"), position);
    }

    private int register() {
        if (!isRegister(line.peekWord())) {
            throw line.expected("a register such as r1");
        }
        Position position = line.position();
        BigInteger number = new BigInteger(line.word("a register").substring(1));
        if (number.compareTo(BigInteger.valueOf(Limits.REGISTERS)) > 0) {
            throw position.error("registers go from r0 to r" + Limits.REGISTERS);
        }
        return number.intValue();
    }

    private void values() {
        do {
            operands.add(value());
        } while (line.accept(","));
    }

    private Operand value() {
        if (line.accept("#")) {
            return new Operand.Constant(line.literal("a number").bits());
        }
        if (!isRegister(line.peekWord())) {
            throw line.expected("a register such as r1 or a constant such as #1");
        }
        return new Operand.Register(register());
    }

    private Address address(Opcode opcode) {
        Position position = line.position();
        Address address = line.accept("[") ? indirect() : direct();
        if (address instanceof Address.Direct direct) {
            CellTypes.check(opcode, addresses.size(), direct, inProgram, position);
            if (direct.variable().isPool() && opcode != Opcode.ALLOC) {
                throw position.error(
                        direct.variable() + " is a pool: reach its blocks through the pointers that ALLOC gives");
            }
        }
        if ((opcode == Opcode.CLEAR || opcode == Opcode.BEGIN) && !isWhole(address, Variable.Kind.LOCAL)) {
            throw position.error(opcode + " takes a whole local variable");
        } else if (opcode == Opcode.ALLOC && !isWhole(address, Variable.Kind.POOL)) {
            throw position.error("ALLOC takes a pool, declared as in: .pool node i32");
        }
        return address;
    }

    private static boolean isWhole(Address address, Variable.Kind kind) {
        return address instanceof Address.Direct direct
                && direct.variable().kind() == kind
                && direct.equals(Address.of(direct.variable()));
    }

    private Address indirect() {
        Operand pointer = value();
        int offset =
                line.accept("+") || line.at("-") ? line.number("an offset", Integer.MIN_VALUE, Integer.MAX_VALUE) : 0;
        line.expect("]");
        return new Address.Indirect(pointer, offset);
    }

    private Address direct() {
        Position position = line.position();
        Address.Direct part = Address.of(scope.find(Scope.Name.parse(line, scope::isStruct), position));
        while (line.at("[") || line.at(".")) {
            part = line.at("[") ? element(part) : field(part);
        }
        return part;
    }

    private Address.Direct element(Address.Direct array) {
        if (!(array.shape() instanceof Shape.Array)) {
            throw line.position().error(array + " is not an array");
        }
        line.expect("[");
        Operand index = line.at("#") || isRegister(line.peekWord())
                ? value()
                : new Operand.Constant(line.number("a register or a number"));
        line.expect("]");
        return array.index(index);
    }

    private Address.Direct field(Address.Direct whole) {
        if (!(whole.shape() instanceof Shape.Struct struct)) {
            throw line.position().error(whole + " has no fields");
        }
        line.expect(".");
        Position position = line.position();
        String name = line.name("the name of a field");
        if (struct.indexOf(name) < 0) {
            List<String> names = struct.fields().stream().map(Shape.Field::name).toList();
            throw position.error(whole + " has no field '" + name + "'." + Spelling.suggestion(name, names));
        }
        return whole.field(name);
    }
}
