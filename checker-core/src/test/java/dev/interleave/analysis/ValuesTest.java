package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Arithmetic;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Type;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The ranges must cover whatever the machine's own arithmetic gives. */
class ValuesTest {
    private static final List<Opcode> OPCODES = List.of(
            Opcode.CONV,
            Opcode.ADD,
            Opcode.SUB,
            Opcode.MUL,
            Opcode.DIV,
            Opcode.MOD,
            Opcode.AND,
            Opcode.SHL,
            Opcode.SHR,
            Opcode.MIN,
            Opcode.MAX);
    private static final List<Type> TYPES = List.of(Type.I8, Type.U16, Type.I32, Type.U32, Type.I64, Type.U64);
    private static final long[] EDGES = {0, 0, 0, Integer.MAX_VALUE, Integer.MIN_VALUE, 1L << 62, Long.MAX_VALUE};

    private final Random random = new Random(1);

    @Test
    void coverEveryResultAndForeseeEveryOverflow() {
        for (int i = 0; i < 100_000; i++) {
            Opcode opcode = OPCODES.get(random.nextInt(OPCODES.size()));
            Type type = TYPES.get(random.nextInt(TYPES.size()));
            long a = value(opcode == Opcode.CONV ? Type.I64 : type);
            long b = opcode == Opcode.CONV ? a : value(type);
            Range left = around(a, type);
            Range right = opcode == Opcode.CONV ? left : around(b, type);
            Supplier<String> what = () -> opcode + "." + type + " of " + a + " in " + left + ", " + b + " in " + right;
            try {
                long result = Arithmetic.apply(opcode, type, a, b);
                Range results = Values.apply(opcode, type, Values.of(left), Values.of(right))
                        .numbers();
                assertThat(results.contains(result)).as(what).isTrue();
            } catch (Failure failure) {
                if (failure.detail().contains("overflow")) {
                    assertThat(Values.mayOverflow(opcode, type, left, right))
                            .as(what)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void keepTheStrideOfAnIndex() {
        assertThat(Range.between(0, 9).times(Range.of(12)).plus(Range.of(4))).isEqualTo(new Range(4, 112, 12));
    }

    @Test
    void aConstantBeyondTheGlobalsPointsToNone() {
        assertThat(Values.constant(Pointer.to(0, 0), List.of()).targets()).isEmpty();
    }

    private long value(Type type) {
        return type.convert(EDGES[random.nextInt(EDGES.length)] + random.nextInt(25) - 8);
    }

    private Range around(long member, Type type) {
        Range other = Range.of(value(type));
        return switch (random.nextInt(4)) {
            case 0 -> Range.of(member);
            case 1 -> other.widen(Range.of(member));
            case 2 -> other.join(Range.of(member));
            default -> other.join(Range.of(value(type))).join(Range.of(member));
        };
    }
}
