package dev.interleave.analysis;

import dev.interleave.machine.Shape;
import dev.interleave.machine.Variable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * A column that an access may touch.
 *
 * @param whole whether it then touches exactly one cell, and all of it
 */
record Overlap(Column column, boolean whole) {
    /** Of an access to so many bytes at any of the offsets. It follows the shape, so the length of an array costs nothing. */
    static List<Overlap> of(Variable variable, Range offsets, int bytes) {
        if (variable.bytes() == 0) {
            return List.of();
        }
        Range starts = offsets.within(0, variable.isPool() ? Integer.MAX_VALUE : variable.bytes() - bytes);
        Map<Integer, Boolean> whole = new TreeMap<>();
        for (int i = 0; i < bytes; i++) {
            Range expected = Range.of(i);
            descend(
                    variable.shape(),
                    0,
                    starts.plus(expected).modulo(variable.bytes()),
                    (column, inCell) -> whole.merge(
                            column,
                            inCell.equals(expected)
                                    && variable.cell(column).type().bytes() == bytes,
                            Boolean::logicalAnd));
        }
        return whole.entrySet().stream()
                .map(entry -> new Overlap(new Column(variable, entry.getKey()), entry.getValue()))
                .toList();
    }

    /** Finds the columns in which some bytes of a shape lie, and where in a cell. */
    private static void descend(Shape shape, int column, Range bytes, BiConsumer<Integer, Range> found) {
        if (bytes.isEmpty()) {
            return;
        } else if (shape instanceof Shape.Array array) {
            descend(array.element(), column, bytes.modulo(array.element().bytes()), found);
        } else if (shape instanceof Shape.Struct struct && struct.cells() > 0) {
            int last = struct.fieldAt((int) bytes.high());
            for (int i = struct.fieldAt((int) bytes.low()); i <= last; i++) {
                Shape field = struct.fields().get(i).shape();
                long start = struct.byteOffset(i);
                Range inField = bytes.within(start, start + field.bytes() - 1).minus(Range.of(start));
                descend(field, column + struct.cellOffset(i), inField, found);
            }
        } else if (shape instanceof Shape.Scalar) {
            found.accept(column, bytes);
        }
    }
}
