package dev.interleave.compiler;

import dev.interleave.machine.Operand;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What is known about the functions of a file. Some of it shows only in finished code, so the routines are lowered
 * again until a pass adds no {@linkplain #facts fact}.
 */
final class Functions {
    /** How many pieces of memory one call of a function needs, of the two kinds that {@link StackBlocks} has. */
    record Needs(int blocks, int temporaries) {
        static final Needs NONE = new Needs(0, 0);

        Needs max(Needs other) {
            return new Needs(Math.max(blocks, other.blocks), Math.max(temporaries, other.temporaries));
        }
    }

    private static final long FIRST_ADDRESS = 0x400000;
    private static final int SPACING = 16;

    private final Scope scope;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Symbol.Function> numbered = new ArrayList<>();
    private final BitSet escaped = new BitSet();
    private final Set<Symbol.Function> surveyed = new HashSet<>();
    private final Set<Symbol.Function> recursive = new HashSet<>();

    /** The functions on a cycle of calls. */
    private final Map<Symbol.Function, Needs> reentered = new HashMap<>();

    private final List<Symbol.Function> started = new ArrayList<>();

    private final Set<Symbol.Function> endingThreads = new HashSet<>();
    private boolean shared;

    Functions(Scope scope) {
        this.scope = scope;
    }

    /** What a function's name stands for in an expression. Its address is a small constant, in no object. */
    Place designator(String name, Symbol.Function function) {
        if (indexes.putIfAbsent(name, names.size()) == null) {
            names.add(name);
            numbered.add(function);
        }
        return new Place.Pointed(
                new Operand.Constant(address(Objects.requireNonNull(indexes.get(name)))), 0, function.signature());
    }

    private static long address(int index) {
        return FIRST_ADDRESS + (long) SPACING * index;
    }

    /** An initialiser may have named it while it had only a prototype. */
    private Symbol.Function function(int index) {
        if (numbered.get(index).definition() == null
                && scope.findHere(names.get(index)) instanceof Symbol.Function defined) {
            return defined;
        }
        return numbered.get(index);
    }

    private int index(long address) {
        long index = (address - FIRST_ADDRESS) / SPACING;
        return address % SPACING == 0 && index >= 0 && index < numbered.size() ? (int) index : -1;
    }

    Optional<Symbol.Function> at(long address) {
        return index(address) < 0 ? Optional.empty() : Optional.of(function(index(address)));
    }

    /** Notes a constant of the finished code or data. Only such a one, less a tag in its low bits, can become a pointer. */
    void noteConstant(long value) {
        int index = index(value - value % SPACING);
        if (index >= 0) {
            escaped.set(index);
        }
    }

    /** The addresses of the functions that a pointer whose value is unknown can point to. */
    List<Long> escaped() {
        return escaped.stream().mapToObj(Functions::address).toList();
    }

    /** True the first time that it is asked about a function. */
    boolean needsSurvey(Symbol.Function function) {
        return surveyed.add(function);
    }

    /** Notes a chain of calls, the last of which calls the first again. */
    void noteCycle(List<Symbol.Function> chain) {
        recursive.add(chain.get(0));
        chain.forEach(function -> reentered.putIfAbsent(function, Needs.NONE));
    }

    boolean isRecursive(Symbol.Function function) {
        return recursive.contains(function);
    }

    /** Whether one thread can be in several calls of it at once. */
    boolean isReentered(Symbol.Function function) {
        return reentered.containsKey(function);
    }

    void noteNeeds(Symbol.Function function, Needs needs) {
        reentered.merge(function, needs, Needs::max);
    }

    Needs needs(Symbol.Function function) {
        return reentered.getOrDefault(function, Needs.NONE);
    }

    void noteStarted(Symbol.Function function) {
        if (!started.contains(function)) {
            started.add(function);
        }
    }

    /** The functions in which a thread can start, in the order in which they were met. */
    List<Symbol.Function> started() {
        return Collections.unmodifiableList(started);
    }

    /** Notes that some routine is so long that it needs {@link SharedBodies}. */
    void noteShared() {
        shared = true;
    }

    boolean areShared() {
        return shared;
    }

    /** Notes that a shared body, which can call more through pointers than an inlined one, may end its thread. */
    void noteEndsThread(Symbol.Function function) {
        endingThreads.add(function);
    }

    boolean endsThread(Symbol.Function function) {
        return endingThreads.contains(function);
    }

    int facts() {
        return (shared ? 1 : 0)
                + endingThreads.size()
                + escaped.cardinality()
                + recursive.size()
                + reentered.values().stream()
                        .mapToInt(needs -> 1 + needs.blocks + needs.temporaries)
                        .sum();
    }
}
