package dev.interleave.compiler;

import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.Initializer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out which part of a variable each expression of an initialiser is for, by C's rules. */
final class InitializerLayout {
    private final Lowering lowering;
    private final Map<List<Integer>, Expression> entries = new LinkedHashMap<>();
    /** For each array, struct or union, the indexes of the parts that have entries. */
    private final Map<List<Integer>, Set<Integer>> filled = new HashMap<>();

    private int length;
    private int values;

    InitializerLayout(Lowering lowering, CType type, Initializer initializer) {
        this.lowering = lowering;
        fill(type, List.of(), initializer);
    }

    /** Each expression in source order, under the element and member indexes that lead to its part. */
    Map<List<Integer>, Expression> entries() {
        return entries;
    }

    /** How many of the variable's own elements the initialiser reaches. */
    int length() {
        return length;
    }

    private void fill(CType type, List<Integer> path, Initializer initializer) {
        if (initializer instanceof Expression.StringLiteral text && isText(type)) {
            fillText(type, path, text);
        } else if (initializer instanceof Expression.CompoundLiteral literal
                && !type.isScalar()
                && lowering.types.of(literal.type()).equals(type)) {
            fill(type, path, literal.value());
        } else if (initializer instanceof Expression expression) {
            put(path, expression);
        } else {
            List<Initializer.Element> elements = ((Initializer.Braces) initializer).elements();
            boolean single =
                    elements.size() == 1 && elements.get(0).designators().isEmpty();
            if (single
                    && (type.isCell()
                            || (isText(type) && elements.get(0).value() instanceof Expression.StringLiteral))) {
                fill(type, path, elements.get(0).value());
            } else if (type.isCell() && elements.size() > 1 && lowering.file.isProgram) {
                fill(type, path, elements.get(0).value());
                excess(type, elements.get(1).value().position());
            } else {
                fillElements(type, path, elements);
            }
        }
    }

    private void put(List<Integer> path, Expression expression) {
        requireFew(++values, expression.position());
        entries.put(path, expression);
        if (!path.isEmpty()) {
            length = Math.max(length, path.get(0) + 1);
        }
    }

    private static void requireFew(long values, Position position) {
        if (values > Limits.INITIAL_VALUES) {
            throw position.beyond(Limits.INITIAL_VALUES, "This initialiser has more than %s values.");
        }
    }

    private static boolean isText(CType type) {
        return type instanceof CType.ArrayOf array
                && array.element() instanceof CType.Int element
                && element.cell().bytes() == 1;
    }

    /** The terminator is left out if only it has no room. */
    private void fillText(CType type, List<Integer> path, Expression.StringLiteral text) {
        String bytes = text.bytes() + '\0';
        if (text.bytes().length() > type.parts()) {
            excess(type, text.position());
        }
        for (int i = 0; i < Math.min(bytes.length(), type.parts()); i++) {
            partsFilled(path).add(i);
            put(
                    joined(path, List.of(i)),
                    new Expression.IntegerLiteral(text.position(), (byte) bytes.charAt(i), false, false));
        }
    }

    private void fillElements(CType type, List<Integer> path, List<Initializer.Element> elements) {
        List<Integer> cursor = new ArrayList<>(List.of(0));
        for (Initializer.Element element : elements) {
            if (element.designators().isEmpty() && cursor.get(0) >= count(type)) {
                excess(type, element.value().position());
                continue;
            }
            for (List<Integer> start :
                    element.designators().isEmpty() ? List.of(cursor) : designated(type, element.designators())) {
                cursor = new ArrayList<>(start);
                while (lacksBraces(partAt(type, cursor), element.value())) {
                    cursor.add(0);
                }
                length = path.isEmpty() ? Math.max(length, cursor.get(0) + 1) : length;
                override(type, path, cursor);
                fill(partAt(type, cursor), joined(path, cursor), element.value());
            }
            advance(type, cursor);
        }
    }

    /** A part loses what it was given before. So does a union that changes its member and, as in gcc, a copied struct. */
    private void override(CType type, List<Integer> path, List<Integer> cursor) {
        for (int depth = 0; depth < cursor.size(); depth++) {
            List<Integer> way = cursor.subList(0, depth);
            List<Integer> owner = joined(path, way);
            int index = cursor.get(depth);
            if (partAt(type, way) instanceof StructType struct
                    && (entries.containsKey(owner)
                            || (struct.isUnion() && !partsFilled(owner).contains(index)))) {
                forget(owner);
            }
            partsFilled(owner).add(index);
        }
        forget(joined(path, cursor));
    }

    private Set<Integer> partsFilled(List<Integer> path) {
        return filled.computeIfAbsent(path, unused -> new HashSet<>());
    }

    private void forget(List<Integer> path) {
        entries.remove(path);
        Set<Integer> parts = filled.remove(path);
        if (parts != null) {
            parts.forEach(index -> forget(joined(path, List.of(index))));
        }
    }

    private void excess(CType type, Position position) {
        lowering.file.tolerate(position, "There are too many values for " + type + ".");
    }

    /** The braces round an inner array or struct may be left out. Its cells then take the next values. */
    private boolean lacksBraces(CType part, Initializer value) {
        if (count(part) == 0
                || !(value instanceof Expression expression)
                || (isText(part) && value instanceof Expression.StringLiteral)) {
            return false;
        }
        return !(part instanceof StructType)
                || !part.equals(
                        value instanceof Expression.CompoundLiteral literal
                                ? lowering.types.of(literal.type())
                                : lowering.constants.typeOf(expression));
    }

    private static void advance(CType type, List<Integer> cursor) {
        for (int last = cursor.size() - 1; ; last--) {
            CType owner = partAt(type, cursor.subList(0, last));
            // A union takes one value.
            int next = owner instanceof StructType struct && struct.isUnion() ? count(owner) : cursor.get(last) + 1;
            if (last == 0 || next < count(owner)) {
                cursor.set(last, next);
                return;
            }
            cursor.remove(last);
        }
    }

    /** The paths that the designators name: several if there is a range among them. */
    private List<List<Integer>> designated(CType type, List<Initializer.Designator> designators) {
        List<List<Integer>> paths = List.of(List.of());
        for (Initializer.Designator designator : designators) {
            List<List<Integer>> steps = steps(partAt(type, paths.get(0)), designator, paths.size());
            paths = paths.stream()
                    .flatMap(path -> steps.stream().map(step -> joined(path, step)))
                    .toList();
        }
        return paths;
    }

    private List<List<Integer>> steps(CType owner, Initializer.Designator designator, long repeats) {
        if (designator instanceof Initializer.AtIndex at) {
            int first = index(owner, at.first(), 0);
            int last = index(owner, at.last(), first);
            requireFew(repeats * (last - first + 1), at.first().position());
            return IntStream.rangeClosed(first, last).mapToObj(List::of).toList();
        }
        Initializer.AtMember member = (Initializer.AtMember) designator;
        if (!(owner instanceof StructType struct)) {
            throw member.position().error("Expected a struct, but found " + owner + ".");
        }
        return List.of(struct.pathTo(member.name(), member.position()));
    }

    private int index(CType owner, Expression expression, int least) {
        long index = lowering.constants.integer(expression, "An index in an initialiser");
        if (!(owner instanceof CType.ArrayOf) || index < least || index >= owner.parts()) {
            throw expression.position().error("There is no element " + index + " in " + owner + ".");
        }
        return (int) index;
    }

    private static int count(CType type) {
        return type instanceof StructType struct ? struct.members().size() : type.parts();
    }

    private static CType partAt(CType type, List<Integer> path) {
        CType part = type;
        for (int index : path) {
            part = part instanceof StructType struct
                    ? struct.members().get(index).type()
                    : part.part(index);
        }
        return part;
    }

    private static List<Integer> joined(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
