package dev.interleave.compiler;

import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The names and struct tags of one block, over those of the blocks around it. */
final class Scope {
    private final @Nullable Scope outer;
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, CType> tags = new HashMap<>();

    private Consumer<String> loader = name -> {};

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    /** @param loader is given each name, or tag as in {@code struct tm}, that is not here, and may declare it */
    static Scope outermost(Consumer<String> loader) {
        Scope scope = new Scope(null);
        scope.loader = loader;
        return scope;
    }

    void declare(String name, Symbol symbol, Position position) {
        requireSound(name);
        Symbol earlier = symbols.put(name, symbol);
        // C lets a typedef be repeated.
        if (earlier != null && !(symbol instanceof Symbol.TypeName && symbol.equals(earlier))) {
            throw position.error("'" + name + "' is already declared.");
        }
    }

    /** Declares a name, or replaces what it stood for. */
    void put(String name, Symbol symbol) {
        symbols.put(name, symbol);
    }

    Set<String> namesHere() {
        return symbols.keySet();
    }

    @Nullable
    Symbol findHere(String name) {
        return symbols.get(name);
    }

    @Nullable
    Symbol find(String name) {
        if (!symbols.containsKey(name)) {
            loader.accept(name);
        }
        requireSound(name);
        Symbol symbol = symbols.get(name);
        // A prototype does not hide the library's function.
        if (symbol instanceof Symbol.Function prototype
                && prototype.definition() == null
                && outer != null
                && outer.find(name) instanceof Symbol.Function defined) {
            return defined;
        }
        return symbol != null || outer == null ? symbol : outer.find(name);
    }

    /** Whether the name stands for anything, if only for a declaration with an error. */
    boolean knows(String name) {
        if (!symbols.containsKey(name)) {
            loader.accept(name);
        }
        return symbols.containsKey(name) || (outer != null && outer.knows(name));
    }

    /** The use of a name whose declaration has an error gets that error, and not one of its own. */
    void requireSound(String name) {
        if (symbols.get(name) instanceof Symbol.Broken broken) {
            throw broken.error();
        }
    }

    /** A mere mention of a tag declares it only if nothing around has. */
    void declareTag(String tag, CType type, boolean defines) {
        if (!tag.isEmpty() && (defines || findTag(tag, false) == null)) {
            tags.put(tag, type);
        }
    }

    @Nullable
    CType findTag(String tag, boolean onlyHere) {
        if (!onlyHere && !tags.containsKey(tag)) {
            loader.accept("struct " + tag);
        }
        requireSound("struct " + tag);
        CType type = tags.get(tag);
        return type != null || onlyHere || outer == null ? type : outer.findTag(tag, false);
    }

    /** A sentence that names the nearest name of a kind. The file's own come before the predeclared and the others. */
    String suggestion(String typed, Class<? extends Symbol> kind, Collection<String> others) {
        Set<String> names = new HashSet<>();
        Scope scope = this;
        for (; scope.outer != null; scope = scope.outer) {
            scope.addNames(kind, names);
        }
        if (Spelling.nearest(typed, names).isEmpty()) {
            scope.addNames(kind, names);
            names.addAll(others);
        }
        return Spelling.suggestion(typed, names);
    }

    private void addNames(Class<? extends Symbol> kind, Set<String> names) {
        symbols.forEach((name, symbol) -> {
            if (kind.isInstance(symbol)) {
                names.add(name);
            }
        });
    }
}
