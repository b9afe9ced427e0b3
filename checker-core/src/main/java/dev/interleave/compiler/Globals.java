package dev.interleave.compiler;

import dev.interleave.machine.Shape;
import dev.interleave.machine.Variable;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.syntax.Declarator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shared variables: those of the file, and the {@code static} ones of its functions. */
final class Globals {
    private final Map<String, Storage> byName = new LinkedHashMap<>();
    private final IdentityHashMap<Declarator, Storage> statics = new IdentityHashMap<>();
    private final Map<String, Storage> strings = new HashMap<>();
    private final Map<Map.Entry<String, Value>, Storage> constants = new HashMap<>();
    private final FreeNames names = new FreeNames(this::has);
    private long cells;

    static void checkCells(long cells, Position position) {
        if (cells > Limits.CELLS) {
            throw position.error("The variables are too large: the limit is " + Limits.spell(Limits.CELLS) + " cells.");
        }
    }

    Storage add(Declarator declarator, CType type, @Nullable Monitor monitor) {
        Shape shape = type.shape(declarator.position());
        count(shape, declarator.position());
        String name = names.like(monitor == null ? declarator.name() : monitor.qualify(declarator.name()));
        Variable variable = Variable.global(name, monitor == null ? shape : monitor.adopt(shape), byName.size());
        Storage storage = new Storage(type, variable, monitor);
        byName.put(name, storage);
        return storage;
    }

    /** A static local is one variable, however often its function is inlined. */
    Storage staticLocal(Declarator declarator, Supplier<Storage> first) {
        return statics.computeIfAbsent(declarator, unused -> first.get());
    }

    /** The array of a string literal, which has one char for each byte. Equal literals share theirs. */
    Storage string(String bytes, Position position) {
        return strings.computeIfAbsent(
                bytes,
                unused -> constant(
                        "string_" + (strings.size() + 1),
                        new CType.ArrayOf(Types.CHAR, bytes.length() + 1),
                        bytes.chars().asLongStream().toArray(),
                        position));
    }

    /** Memory for a constant whose address is taken. */
    Storage constant(String name, Value value, Position position) {
        return constants.computeIfAbsent(
                Map.entry(name, value),
                unused -> constant(name, value.type(), new long[] {value.constant()}, position));
    }

    private Storage constant(String wanted, CType type, long[] values, Position position) {
        count(type.shape(position), position);
        String name = names.like(wanted);
        Storage storage = new Storage(type, Variable.constant(name, type.shape(position), byName.size(), values), null);
        byName.put(name, storage);
        return storage;
    }

    private void count(Shape shape, Position position) {
        checkCells(cells + shape.cells(), position);
        cells += shape.cells();
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    List<Variable> variables() {
        return byName.values().stream().map(Storage::variable).toList();
    }
}
