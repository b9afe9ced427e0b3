package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Printf;
import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a call of the {@code printf} family whose format is a literal, most often to one PRINT. The library's own
 * functions, which read a format as they run, serve for all other calls.
 */
final class Formats {
    /** Where the format stands among the arguments. */
    private static final Map<String, Integer> FORMAT_INDEX =
            Map.of("printf", 0, "fprintf", 1, "sprintf", 1, "snprintf", 2);

    /** As the room of a buffer: there is none, and the text is printed. */
    private static final Value PRINTED = Value.of(-1, Types.LONG);

    /** An argument; {@code literal} is its text if it is a string literal, which then needs no value. */
    private record Argument(Value value, @Nullable String literal) {}

    private final Lowering lowering;
    private final Position position;
    private final Deque<Argument> arguments = new ArrayDeque<>();
    private final StringBuilder pendingFormat = new StringBuilder();
    private final List<Operand> pendingValues = new ArrayList<>();
    private Value buffer = Value.of(0, new CType.PointerTo(Types.CHAR));
    private Value room = PRINTED;
    private Value count = Value.of(0, Types.LONG);

    private Formats(Lowering lowering, Position position) {
        this.lowering = lowering;
        this.position = position;
    }

    static Optional<Term> lower(Lowering lowering, Expression.Call call) {
        String name = Library.calledBy(lowering, call).orElse("");
        int index = FORMAT_INDEX.getOrDefault(name, Integer.MAX_VALUE);
        if (index >= call.arguments().size()
                || !(call.arguments().get(index) instanceof Expression.StringLiteral format)) {
            return Optional.empty();
        }
        boolean prints = !name.startsWith("s");
        boolean counts = !lowering.expressions.isDiscarded(call);
        Formats formats = new Formats(lowering, call.position());
        formats.evaluate(call.arguments(), index, prints);
        String text = format.bytes().split("\0", -1)[0];
        return Optional.of(prints ? formats.print(text, counts) : formats.put(text));
    }

    private void evaluate(List<Expression> all, int formatIndex, boolean prints) {
        Sequence sequence = new Sequence(lowering.code);
        for (Expression argument : all) {
            sequence.add(
                    argument instanceof Expression.StringLiteral ? Value.VOID : promoted(lowering, argument), position);
        }
        List<Value> values = sequence.values();
        if (!prints) {
            buffer = values.get(0);
            room = formatIndex == 1 ? Value.of(Integer.MAX_VALUE, Types.LONG) : (Value) call("__room", values.get(1));
        }
        for (int i = formatIndex + 1; i < all.size(); i++) {
            String literal = all.get(i) instanceof Expression.StringLiteral string ? string.bytes() : null;
            arguments.add(new Argument(values.get(i), literal));
        }
    }

    /** The value of an argument, with a {@code float} made a {@code double}. */
    private static Value promoted(Lowering lowering, Expression argument) {
        Value value = lowering.expressions.value(argument);
        return value.type().cell() == Type.F32
                ? lowering.conversions.cast(value, Types.DOUBLE, argument.position())
                : value;
    }

    private Value print(String format, boolean counts) {
        call("__may_cancel");
        Exits.Point outside = lowering.exits.here();
        boolean hasString = Printf.CONVERSION
                .matcher(format)
                .results()
                .anyMatch(it -> it.group(5).equals("s"));
        boolean hasPointer = arguments.stream().anyMatch(it -> it.value().type() instanceof CType.PointerTo);
        if (counts || (hasString && hasPointer)) {
            lowering.sections.openAtomic(position);
        }
        Value result = counts ? put(format) : printAtOnce(format);
        lowering.exits.closeTo(outside, position);
        return result;
    }

    /** Only a string that is not known needs more than a PRINT. */
    private Value printAtOnce(String format) {
        Matcher conversion = Printf.CONVERSION.matcher(format);
        int end = 0;
        for (; conversion.find(); end = conversion.end()) {
            pendingFormat.append(format, end, conversion.start());
            Argument first = arguments.peekFirst();
            if (conversion.group().equals("%s") && first != null && first.literal() != null) {
                pendingFormat.append(first.literal().split("\0", -1)[0].replace("%", "%%"));
                arguments.removeFirst();
            } else if ("sn".contains(conversion.group(5))) {
                flush();
                putConversion(conversion);
                count = Value.of(0, Types.LONG);
            } else if (conversion.group(5).equals("%")) {
                pendingFormat.append("%%");
            } else {
                pendingFormat.append(conversion.group());
                for (long stars =
                                conversion.group().chars().filter(c -> c == '*').count();
                        stars >= 0;
                        stars--) {
                    pendingValues.add(next().operand());
                }
            }
        }
        pendingFormat.append(format, end, format.length());
        flush();
        return Value.VOID;
    }

    private void flush() {
        if (!pendingFormat.isEmpty()) {
            byte[] bytes = pendingFormat.toString().getBytes(StandardCharsets.ISO_8859_1);
            lowering.code.emit(Instruction.of(Opcode.PRINT, position)
                    .withText(new String(bytes, StandardCharsets.UTF_8))
                    .withOperands(pendingValues.toArray(Operand[]::new)));
        }
        pendingFormat.setLength(0);
        pendingValues.clear();
    }

    /** Piece by piece, and gives the length. */
    private Value put(String format) {
        Matcher conversion = Printf.CONVERSION.matcher(format);
        int end = 0;
        for (; conversion.find(); end = conversion.end()) {
            putText(format.substring(end, conversion.start()));
            putConversion(conversion);
        }
        putText(format.substring(end));
        return (Value) call("__put_end", buffer, room, count);
    }

    private void putText(String text) {
        if (!text.isEmpty()) {
            count = (Value) call("__put_text", buffer, room, count, string(text), Value.of(text.length(), Types.LONG));
        }
    }

    private void putConversion(Matcher conversion) {
        String flags = conversion.group(1);
        String letter = conversion.group(5);
        Value width = amount(conversion.group(2), 0);
        Value precision = amount(conversion.group(3), -1);
        if (letter.equals("%")) {
            putText("%");
        } else if (letter.equals("n")) {
            lowering.code.emit(Unsupported.instruction(position, "The conversion '%n' is not supported."));
        } else if (letter.equals("s")) {
            Value left = Value.truth(flags.contains("-"));
            count = (Value) call("__put_string", buffer, room, count, next(), left, width, precision);
        } else {
            long packed = Printf.pack(flags + Objects.requireNonNullElse(conversion.group(4), "") + letter);
            count = (Value) call(
                    "__put_value", buffer, room, count, Value.of(packed, Types.LONG), width, precision, bits(next()));
        }
    }

    private Value amount(@Nullable String written, int absent) {
        return "*".equals(written)
                ? next()
                : Value.of(written == null ? absent : Integer.parseInt("0" + written), Types.INT);
    }

    private static Value bits(Value value) {
        return new Value(value.operand(), Types.LONG);
    }

    /** A missing argument is 0: gcc only warns. */
    private Value next() {
        Argument argument = arguments.pollFirst();
        if (argument == null) {
            return Value.of(0, Types.LONG);
        }
        return argument.literal() == null ? argument.value() : string(argument.literal());
    }

    private Value string(String bytes) {
        return lowering.expressions.value(new Expression.StringLiteral(position, bytes));
    }

    private Term call(String function, Term... terms) {
        return Library.call(lowering, function, position, terms);
    }
}
