package dev.interleave.machine;

import dev.interleave.Queues;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a variable divides into cells. Sizes and padding are those of C on 64-bit Linux. */
public sealed interface Shape {
    int cells();

    int bytes();

    int alignment();

    /**
     * One cell.
     *
     * @param valueNames the enum constants that traces show in place of numbers
     * @param queues the discipline that a synchronisation object declares
     */
    record Scalar(Type type, Map<Long, String> valueNames, Optional<Queues> queues) implements Shape {
        public Scalar(Type type, Map<Long, String> valueNames) {
            this(type, valueNames, Optional.empty());
        }

        public Scalar(Type type) {
            this(type, Map.of());
        }

        @Override
        public int cells() {
            return 1;
        }

        @Override
        public int bytes() {
            return type.bytes();
        }

        @Override
        public int alignment() {
            return type.bytes();
        }
    }

    record Array(Shape element, int length) implements Shape {
        @Override
        public int cells() {
            return length * element.cells();
        }

        @Override
        public int bytes() {
            return length * element.bytes();
        }

        @Override
        public int alignment() {
            return element.alignment();
        }
    }

    record Field(String name, Shape shape) {}

    /** Its measures are worked out once, since a struct can hold another many times over. */
    final class Struct implements Shape {
        private final List<Field> fields;
        private final Map<String, Integer> indexes = new HashMap<>();
        private final int[] cellOffsets;
        private final int[] byteOffsets;
        private final int alignment;

        public Struct(List<Field> fields) {
            this.fields = List.copyOf(fields);
            alignment = fields.stream()
                    .mapToInt(field -> field.shape.alignment())
                    .max()
                    .orElse(1);
            cellOffsets = new int[fields.size() + 1];
            byteOffsets = new int[fields.size() + 1];
            int end = 0;
            for (int i = 0; i < fields.size(); i++) {
                Shape shape = fields.get(i).shape;
                indexes.putIfAbsent(fields.get(i).name, i);
                cellOffsets[i + 1] = cellOffsets[i] + shape.cells();
                byteOffsets[i] = roundUp(end, shape.alignment());
                end = byteOffsets[i] + shape.bytes();
            }
            byteOffsets[fields.size()] = roundUp(end, alignment);
        }

        private static int roundUp(int offset, int alignment) {
            return (offset + alignment - 1) / alignment * alignment;
        }

        public List<Field> fields() {
            return fields;
        }

        @Override
        public int cells() {
            return cellOffset(fields.size());
        }

        @Override
        public int bytes() {
            return byteOffset(fields.size());
        }

        @Override
        public int alignment() {
            return alignment;
        }

        /** The position of a field in {@link #fields}, or -1. */
        public int indexOf(String name) {
            return indexes.getOrDefault(name, -1);
        }

        public int cellOffset(int field) {
            return cellOffsets[field];
        }

        public int byteOffset(int field) {
            return byteOffsets[field];
        }

        /** The field that holds a cell. */
        public int fieldOfCell(int cell) {
            return lastAtMost(cellOffsets, cell);
        }

        /** The last field that starts at or before a byte. */
        public int fieldAt(int byteOffset) {
            return lastAtMost(byteOffsets, byteOffset);
        }

        private int lastAtMost(int[] offsets, int offset) {
            int found = Arrays.binarySearch(offsets, 0, fields.size(), offset);
            int field = found >= 0 ? found : -found - 2;
            while (field + 1 < fields.size() && offsets[field + 1] == offset) {
                field++;
            }
            return field;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Struct struct && fields.equals(struct.fields);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(byteOffsets);
        }
    }
}
