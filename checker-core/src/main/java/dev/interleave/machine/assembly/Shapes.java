package dev.interleave.machine.assembly;

import static java.util.stream.Collectors.joining;

import dev.interleave.Queues;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Type;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Shapes as text: {@code i32}, {@code fifo mutex}, {@code bool[2][3]}, {@code i32(IDLE = 0, BUSY = 1)}, {@code {key i32, next ptr}}. */
final class Shapes {
    private Shapes() {}

    static String print(Shape shape) {
        StringBuilder lengths = new StringBuilder();
        Shape element = shape;
        while (element instanceof Shape.Array array) {
            lengths.append('[').append(array.length()).append(']');
            element = array.element();
        }
        if (element instanceof Shape.Struct struct) {
            return struct.fields().stream()
                    .map(field -> Notation.name(field.name()) + " " + print(field.shape()))
                    .collect(joining(", ", "{", "}" + lengths));
        }
        Shape.Scalar scalar = (Shape.Scalar) element;
        String names = scalar.valueNames().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(entry -> Notation.name(entry.getValue()) + " = " + entry.getKey())
                .collect(joining(", "));
        String discipline = scalar.queues().map(queues -> queues.id() + " ").orElse("");
        return discipline + scalar.type() + (names.isEmpty() ? "" : "(" + names + ")") + lengths;
    }

    static Shape parse(Line line) {
        return parse(line, 0);
    }

    static Type parseType(Line line) {
        List<String> names = Arrays.stream(Type.values()).map(Type::toString).toList();
        if (!names.contains(line.peekWord().toLowerCase(Locale.ROOT))) {
            throw line.expected("a type (" + String.join(", ", names) + ")");
        }
        return Type.valueOf(line.word("a type").toUpperCase(Locale.ROOT));
    }

    private static Shape parse(Line line, int depth) {
        Position position = line.position();
        checkDepth(depth, position);
        Shape shape = line.accept("{") ? struct(line, depth) : scalar(line);
        Deque<Integer> innermostFirst = new ArrayDeque<>();
        while (line.accept("[")) {
            innermostFirst.push(line.number("the length of an array", 0, Limits.CELLS));
            line.expect("]");
        }
        checkDepth(depth + innermostFirst.size() + height(shape), position);
        for (int length : innermostFirst) {
            checkCells((long) length * shape.cells(), position);
            shape = new Shape.Array(shape, length);
        }
        return shape;
    }

    private static int height(Shape shape) {
        if (shape instanceof Shape.Struct struct) {
            return struct.fields().stream()
                    .mapToInt(field -> 1 + height(field.shape()))
                    .max()
                    .orElse(0);
        }
        return shape instanceof Shape.Array array ? 1 + height(array.element()) : 0;
    }

    private static Shape scalar(Line line) {
        Position position = line.position();
        Optional<Queues> queues = Arrays.stream(Queues.values())
                .filter(discipline -> discipline.id().equalsIgnoreCase(line.peekWord()))
                .findFirst();
        queues.ifPresent(discipline -> line.word(discipline.id()));
        Type type = parseType(line);
        if (queues.isPresent() && !type.synchronizes()) {
            throw position.error("only a semaphore, mutex, monitor or condition has a queue discipline");
        }
        Map<Long, String> names = new HashMap<>();
        if (line.accept("(")) {
            do {
                String name = line.name("the name of a value");
                line.expect("=");
                names.putIfAbsent(line.number("a number"), name);
            } while (line.accept(","));
            line.expect(")");
        }
        return new Shape.Scalar(type, Map.copyOf(names), queues);
    }

    private static Shape struct(Line line, int depth) {
        List<Shape.Field> fields = new ArrayList<>();
        if (line.accept("}")) {
            return new Shape.Struct(List.of());
        }
        Set<String> names = new HashSet<>();
        long cells = 0;
        do {
            Position position = line.position();
            String name = line.name("the name of a field");
            if (!names.add(name)) {
                throw position.error("there is already a field '" + name + "'");
            }
            Shape shape = parse(line, depth + 1);
            cells += shape.cells();
            checkCells(cells, position);
            fields.add(new Shape.Field(name, shape));
        } while (line.accept(","));
        line.expect("}");
        return new Shape.Struct(List.copyOf(fields));
    }

    static void checkCells(long cells, Position position) {
        if (cells > Limits.CELLS) {
            throw position.error("too much memory: the limit is " + Limits.spell(Limits.CELLS) + " cells");
        }
    }

    private static void checkDepth(int depth, Position position) {
        if (depth > Limits.TYPE_DEPTH) {
            throw position.error("this shape is nested more than " + Limits.TYPE_DEPTH + " deep");
        }
    }
}
