package dev.interleave.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A named piece of memory, or the pattern for several. */
public final class Variable {
    public enum Kind {
        GLOBAL,
        /** A global that it is undefined to write, such as a string literal. */
        CONSTANT,
        /** Each thread of a routine has its own copy. */
        LOCAL,
        /** The blocks that one place in the code allocates. Each is an array of the variable's shape. */
        POOL
    }

    /**
     * What a scalar of a variable is. Those that differ only in their subscripts share one.
     *
     * @param column the first of them, whose subscripts are all 0
     */
    public record Cell(Shape.Scalar shape, int column) {
        public Type type() {
            return shape.type();
        }
    }

    private final String name;
    private final Shape shape;
    private final int number;
    private final Kind kind;
    private final Cell[] cells;
    private final List<Cell> columns = new ArrayList<>();
    private final int[] byteOffsets;
    private final int bytes;

    /** The values of the first cells, and that of all the others. */
    private final long[] initial;

    private final long rest;

    private Variable(String name, Shape shape, int number, Kind kind, long[] initial, long rest) {
        this.name = name;
        this.shape = shape;
        this.bytes = shape.bytes();
        this.number = number;
        this.kind = kind;
        this.cells = new Cell[shape.cells()];
        this.byteOffsets = new int[cells.length];
        int given = Math.min(initial.length, cells.length);
        while (given > 0 && initial[given - 1] == rest) {
            given--;
        }
        this.initial = Arrays.copyOf(initial, given);
        this.rest = rest;
        flatten(shape, 0, 0);
    }

    /**
     * A variable that all threads share.
     *
     * @param number its index in {@link Program#globals}, which is also its object in a {@link Pointer}
     * @param initial a value for each cell in order; missing ones are 0
     */
    public static Variable global(String name, Shape shape, int number, long... initial) {
        return new Variable(name, shape, number, Kind.GLOBAL, initial, 0);
    }

    /** The same, but read-only. */
    public static Variable constant(String name, Shape shape, int number, long... initial) {
        return new Variable(name, shape, number, Kind.CONSTANT, initial, 0);
    }

    /** Its number is its index in {@link Routine#locals}. */
    public static Variable local(String name, Shape shape, int number, long... initial) {
        return new Variable(name, shape, number, Kind.LOCAL, initial, 0);
    }

    /** Its number is its index in {@link Program#pools}. Its blocks start at zero. */
    public static Variable pool(String name, Shape element, int number) {
        return new Variable(name, element, number, Kind.POOL, new long[0], 0);
    }

    /** A copy whose cells all start as {@link Type#UNSET}. */
    public Variable uninitialized() {
        return new Variable(name, shape, number, kind, new long[0], Type.UNSET);
    }

    private void flatten(Shape part, int first, int byteOffset) {
        if (part instanceof Shape.Scalar scalar) {
            cells[first] = new Cell(scalar, first);
            columns.add(cells[first]);
            byteOffsets[first] = byteOffset;
        } else if (part instanceof Shape.Array array && array.cells() > 0) {
            flatten(array.element(), first, byteOffset);
            int period = array.element().cells();
            int stride = array.element().bytes();
            for (int cell = first + period, end = first + array.cells(); cell < end; cell++) {
                cells[cell] = cells[cell - period];
                byteOffsets[cell] = byteOffsets[cell - period] + stride;
            }
        } else if (part instanceof Shape.Struct struct) {
            for (int i = 0; i < struct.fields().size(); i++) {
                flatten(
                        struct.fields().get(i).shape(),
                        first + struct.cellOffset(i),
                        byteOffset + struct.byteOffset(i));
            }
        }
    }

    public String name() {
        return name;
    }

    public Shape shape() {
        return shape;
    }

    public int number() {
        return number;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isLocal() {
        return kind == Kind.LOCAL;
    }

    public boolean isPool() {
        return kind == Kind.POOL;
    }

    public int bytes() {
        return bytes;
    }

    public int cellCount() {
        return cells.length;
    }

    public Cell cell(int index) {
        return cells[index];
    }

    /** The first cell of each column, in order. */
    public List<Cell> columns() {
        return Collections.unmodifiableList(columns);
    }

    public int byteOffset(int cell) {
        return byteOffsets[cell];
    }

    /** What follows the variable's name for a cell, such as {@code [2].next}. */
    public String path(int cell) {
        StringBuilder path = new StringBuilder();
        int within = cell;
        for (Shape part = shape; !(part instanceof Shape.Scalar); ) {
            if (part instanceof Shape.Array array) {
                part = array.element();
                path.append('[').append(within / part.cells()).append(']');
                within %= part.cells();
            } else {
                Shape.Struct struct = (Shape.Struct) part;
                int field = struct.fieldOfCell(within);
                part = struct.fields().get(field).shape();
                path.append('.').append(struct.fields().get(field).name());
                within -= struct.cellOffset(field);
            }
        }
        return path.toString();
    }

    public long initialValue(int cell) {
        return cell(cell).type().convert(cell < initial.length ? initial[cell] : rest);
    }

    /** The last cell that starts at or before a byte; the byte may lie in the padding after it. */
    public int cellAt(int byteOffset) {
        int found = Arrays.binarySearch(byteOffsets, byteOffset);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public String toString() {
        return name;
    }
}
