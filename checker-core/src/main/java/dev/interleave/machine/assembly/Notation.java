package dev.interleave.machine.assembly;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Type;
import java.util.Locale;

/** The conventions that the assembler and the disassembler must share. */
final class Notation {
    /** What may follow a backslash in a text, and at the same index what that stands for. */
    static final String ESCAPES = "\"\\nrt";

    static final String ESCAPED = "\"\\\n\r\t";

    /** The rank of a WAIT that is written without one. */
    static final Operand DEFAULT_RANK = new Operand.Constant(0);

    static final String UNSET = "unset";

    private Notation() {}

    /** The type of an instruction that is written without a suffix. */
    static Type impliedType(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (!instruction.addresses().isEmpty()
                && instruction.address() instanceof Address.Direct direct
                && direct.shape() instanceof Shape.Scalar scalar
                && (touchesOneCell(opcode)
                        || opcode == Opcode.DESTROY
                        || (opcode.waits() && scalar.type() == Type.POSIX_CONDITION))) {
            return scalar.type();
        }
        return Type.I32;
    }

    static boolean touchesOneCell(Opcode opcode) {
        return opcode.group() == Opcode.Group.MEMORY && !opcode.managesMemory() && !opcode.measuresMemory();
    }

    /** Such a routine has no count of threads. */
    static boolean isOfProgram(Routine.Kind kind) {
        return kind == Routine.Kind.MAIN || kind == Routine.Kind.SPAWNED;
    }

    /** A floating value has a decimal point, unless it is zero or has no such form: then its bits stand for it. */
    static String number(long bits, Type type) {
        if (bits == Type.UNSET) {
            return UNSET;
        } else if (bits != 0 && type == Type.F64 && Double.isFinite(Double.longBitsToDouble(bits))) {
            return Double.toString(Double.longBitsToDouble(bits));
        } else if (bits != 0 && type == Type.F32 && Float.isFinite(Float.intBitsToFloat((int) bits))) {
            return Double.toString(Float.intBitsToFloat((int) bits));
        }
        return Long.toString(bits);
    }

    /** Whether {@code OP r1, x} may stand for {@code OP r1, r1, x}. */
    static boolean hasShortForm(Opcode opcode) {
        return opcode.group() == Opcode.Group.ARITHMETIC && opcode.arguments().size() == 3;
    }

    /** The directive that begins a routine, without its dot. */
    static String directive(Routine.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    static boolean isWordPart(int character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '$';
    }

    /** A name, in quotes unless it is one word. */
    static String name(String name) {
        return isWord(name) ? name : quote(name);
    }

    static boolean isWord(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && text.chars().allMatch(Notation::isWordPart);
    }

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(character -> {
            int escape = ESCAPED.indexOf(character);
            if (escape >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(escape));
            } else if (Character.isISOControl(character)) {
                quoted.append(String.format("\\x%02x", character));
            } else {
                quoted.appendCodePoint(character);
            }
        });
        return quoted.append('"').toString();
    }
}
