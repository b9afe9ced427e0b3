package dev.interleave.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Numbers sets of cells, and then gives a bit to each class of cells that no set tells apart. */
final class CellClasses {
    /** Further classes share bits, which can only add conflicts. Every location has several rows of them. */
    private static final int MOST_BITS = 1_024;

    /** The key is a {@code BitSet}, or the slot of a single cell. */
    private final Map<Object, Integer> numbers = new HashMap<>();

    private final List<int[]> sets = new ArrayList<>();

    int numberOf(int cell) {
        return number(cell, () -> new int[] {cell});
    }

    int numberOf(BitSet cells) {
        return cells.cardinality() == 1
                ? numberOf(cells.nextSetBit(0))
                : number(cells, () -> cells.stream().toArray());
    }

    private int number(Object key, Supplier<int[]> cells) {
        return numbers.computeIfAbsent(key, added -> {
            sets.add(cells.get());
            return sets.size() - 1;
        });
    }

    /** For each numbered set, its classes. */
    List<BitSet> partition() {
        int[] classOf = new int[sets.stream().flatMapToInt(Arrays::stream).max().orElse(0) + 1];
        int classes = 1;
        for (int[] set : sets) {
            Map<Integer, Integer> split = new HashMap<>();
            int first = classes;
            for (int cell : set) {
                classOf[cell] = split.computeIfAbsent(classOf[cell], old -> first + split.size());
            }
            classes += split.size();
        }
        Map<Integer, Integer> dense = new HashMap<>();
        List<BitSet> partition = new ArrayList<>();
        for (int[] set : sets) {
            BitSet bits = new BitSet();
            for (int cell : set) {
                bits.set(dense.computeIfAbsent(classOf[cell], added -> dense.size() % MOST_BITS));
            }
            partition.add(bits);
        }
        return partition;
    }
}
