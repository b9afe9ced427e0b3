package dev.interleave.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellClassesTest {
    /** Classes may have to share bits, but no conflict may be lost by it. */
    @ParameterizedTest
    @ValueSource(ints = {10, 5_000})
    void setsWithACellInCommonHaveABitInCommon(int cells) {
        CellClasses classes = new CellClasses();
        int[] singles = IntStream.range(0, cells).map(classes::numberOf).toArray();
        int[] pairs = IntStream.range(0, cells - 1)
                .map(cell -> classes.numberOf(pairAt(cell)))
                .toArray();

        List<BitSet> bits = classes.partition();

        for (int cell = 0; cell < pairs.length; cell++) {
            assertThat(bits.get(pairs[cell]).intersects(bits.get(singles[cell])))
                    .isTrue();
            assertThat(bits.get(pairs[cell]).intersects(bits.get(singles[cell + 1])))
                    .isTrue();
            assertThat(bits.get(singles[cell]).intersects(bits.get(singles[cell + 1])))
                    .isFalse();
        }
    }

    private static BitSet pairAt(int cell) {
        BitSet pair = new BitSet();
        pair.set(cell, cell + 2);
        return pair;
    }
}
