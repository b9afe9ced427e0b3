package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Ranges against the sets that they stand for. A result must be the least range that has all of the true set. */
class RangeTest {
    private static final List<Range> SMALL = small();

    private static List<Range> small() {
        List<Range> ranges = new ArrayList<>(List.of(Range.NONE));
        for (long low : new long[] {-7, -2, 0, 1, 4}) {
            ranges.add(Range.of(low));
            for (long stride : new long[] {1, 2, 3, 6}) {
                ranges.add(new Range(low, low + stride, stride));
                ranges.add(new Range(low, low + 3 * stride, stride));
            }
        }
        return ranges;
    }

    @Test
    void joinsSumsAndProductsAreTheLeastThatCoverTheirValues() {
        for (Range a : SMALL) {
            for (Range b : SMALL) {
                assertThat(List.of(a.join(b), a.plus(b), a.minus(b), a.times(b)))
                        .as(() -> a + " and " + b)
                        .isEqualTo(List.of(
                                hull(LongStream.concat(members(a), members(b))),
                                hull(a, b, Long::sum),
                                hull(a, b, (x, y) -> x - y),
                                hull(a, b, (x, y) -> x * y)));
            }
        }
    }

    @Test
    void boundsKeepExactlyTheMembersBetweenThem() {
        for (Range range : SMALL) {
            assertThat(LongStream.range(-30, 30).filter(range::contains).toArray())
                    .isEqualTo(members(range).toArray());
            for (long least = -8; least < 8; least++) {
                long from = least;
                LongStream inside = members(range).filter(value -> value >= from && value <= from + 5);
                assertThat(range.within(from, from + 5)).isEqualTo(hull(inside));
            }
        }
    }

    @Test
    void remaindersCoverTheTrueOnesAndKeepTheirStride() {
        for (Range range : SMALL) {
            for (long divisor : new long[] {1, 4, 6, 24}) {
                Range remainders = range.modulo(divisor);
                assertThat(members(range)).allMatch(value -> remainders.contains(Math.floorMod(value, divisor)));
                assertThat(remainders.isWithin(0, divisor - 1)).isTrue();
            }
        }
        assertThat(new Range(4, 100, 8).modulo(16)).isEqualTo(new Range(4, 12, 8));
        assertThat(Range.between(17, 19).modulo(16)).isEqualTo(Range.between(1, 3));
    }

    @Test
    void wideningMovesOnlyTheBoundThatMustMove() {
        Range range = Range.between(3, 5);
        assertThat(range.widen(Range.of(4))).isEqualTo(range);
        assertThat(range.widen(Range.of(6))).isEqualTo(Range.between(3, Long.MAX_VALUE));
        assertThat(range.widen(Range.of(0))).isEqualTo(Range.between(0, 5));
        assertThat(range.widen(Range.of(-1))).isEqualTo(Range.between(Long.MIN_VALUE, 5));
        assertThat(Range.NONE.widen(range)).isEqualTo(range);
    }

    @Test
    void aResultBeyondALongIsNeverTakenToFit() {
        Range largest = Range.of(Long.MAX_VALUE);
        for (Range beyond : List.of(
                largest.plus(Range.of(1)),
                largest.times(Range.of(-3)),
                largest.plus(Range.between(0, 1)),
                Range.between(0, 1).times(largest).times(largest))) {
            assertThat(beyond.isSingle()).isFalse();
            assertThat(beyond.fits(Type.I64)).isFalse();
        }
    }

    @Test
    void aTypeHasItsOwnValuesAndWrappingKeepsTheLowBits() {
        assertThat(Stream.of(Type.BOOL, Type.I8, Type.U16).map(Range::of))
                .containsExactly(Range.between(0, 1), Range.between(-128, 127), Range.between(0, 65_535));
        assertThat(new Range(1, 1201, 12).wrapped(Type.U8)).isEqualTo(new Range(1, 253, 4));
        assertThat(new Range(0, 4, 2).wrapped(Type.BOOL)).isEqualTo(Range.between(0, 1));
    }

    private static LongStream members(Range range) {
        return LongStream.iterate(
                range.low(), value -> value <= range.high(), value -> value + Math.max(1, range.stride()));
    }

    private static Range hull(Range a, Range b, LongBinaryOperator operator) {
        return hull(members(a).flatMap(x -> members(b).map(y -> operator.applyAsLong(x, y))));
    }

    private static Range hull(LongStream set) {
        long[] values = set.sorted().toArray();
        long stride = Arrays.stream(values)
                .mapToObj(value -> BigInteger.valueOf(value - values[0]))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        return values.length == 0 ? Range.NONE : new Range(values[0], values[values.length - 1], stride);
    }
}
