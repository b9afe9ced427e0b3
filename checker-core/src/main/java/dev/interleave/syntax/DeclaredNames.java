package dev.interleave.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The names in scope while parsing. C's grammar needs to know the types, and a declared name hides our words. */
final class DeclaredNames {
    private final Set<String> predeclaredTypes;
    private final Deque<Map<String, Boolean>> isTypeByName = new ArrayDeque<>(List.of(new HashMap<>()));

    DeclaredNames(Set<String> predeclaredTypes) {
        this.predeclaredTypes = predeclaredTypes;
    }

    <T> T inScope(Supplier<T> reader) {
        isTypeByName.push(new HashMap<>());
        try {
            return reader.get();
        } finally {
            isTypeByName.pop();
        }
    }

    void declare(String name, boolean isType) {
        isTypeByName.getFirst().put(name, isType);
    }

    boolean isDeclared(String name) {
        return isTypeByName.stream().anyMatch(scope -> scope.containsKey(name));
    }

    boolean isType(String name) {
        for (Map<String, Boolean> scope : isTypeByName) {
            Boolean isType = scope.get(name);
            if (isType != null) {
                return isType;
            }
        }
        return predeclaredTypes.contains(name) || LibrarySource.isType(name);
    }
}
