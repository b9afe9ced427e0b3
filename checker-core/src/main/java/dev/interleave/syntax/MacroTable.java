package dev.interleave.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each name means to the preprocessor at the current line. The library's macros are looked up when first used. */
final class MacroTable {
    private static final Set<String> BUILT_IN = Set.of("__LINE__", "__FILE__", "__COUNTER__", "__has_include");

    private final Map<String, Macro> macros = new HashMap<>();
    private final Set<String> undefined = new HashSet<>();
    private final Set<String> leftToCompiler = new HashSet<>(Set.of("NULL"));
    private final Map<String, Deque<Runnable>> restorers = new HashMap<>();

    void define(String name, Macro macro) {
        macros.put(name, macro);
    }

    void undefine(String name) {
        macros.remove(name);
        leftToCompiler.remove(name);
        undefined.add(name);
    }

    /** Makes a name a macro only to {@code #ifdef}, because the compiler has it built in. */
    void leaveToCompiler(String name) {
        macros.remove(name);
        leftToCompiler.add(name);
    }

    /** Obeys {@code #pragma push_macro}. */
    void save(String name) {
        Macro macro = macros.get(name);
        boolean wasUndefined = undefined.contains(name);
        boolean wasLeft = leftToCompiler.contains(name);
        restorers.computeIfAbsent(name, first -> new ArrayDeque<>()).push(() -> {
            macros.compute(name, (same, current) -> macro);
            include(undefined, name, wasUndefined);
            include(leftToCompiler, name, wasLeft);
        });
    }

    /** Obeys {@code #pragma pop_macro}. */
    void restore(String name) {
        Deque<Runnable> saved = restorers.get(name);
        if (saved != null && !saved.isEmpty()) {
            saved.pop().run();
        }
    }

    private static void include(Set<String> names, String name, boolean included) {
        if (included) {
            names.add(name);
        } else {
            names.remove(name);
        }
    }

    boolean isDefined(String name) {
        return find(name) != null
                || BUILT_IN.contains(name)
                || leftToCompiler.contains(name)
                || libraryConstant(name) != null;
    }

    @Nullable
    Macro find(String name) {
        return undefined.contains(name)
                ? macros.get(name)
                : macros.computeIfAbsent(name, unused -> LibrarySource.macro(LibraryIndex.MACROS, name));
    }

    /** A constant such as {@code EOF}, which is a macro only to {@code #if}. */
    @Nullable
    Macro libraryConstant(String name) {
        return undefined.contains(name) ? null : LibrarySource.macro(LibraryIndex.CONSTANTS, name);
    }
}
