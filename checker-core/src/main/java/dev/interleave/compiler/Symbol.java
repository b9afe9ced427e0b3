package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.syntax.Definition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a name stands for. */
sealed interface Symbol permits Symbol.Data, Symbol.TypeName, Symbol.Function, Symbol.Broken, Monitor {
    /** A variable or a constant. */
    record Data(Term term, boolean readOnly) implements Symbol {}

    record TypeName(CType type) implements Symbol {}

    /** The definition is null while the file has only a prototype. */
    record Function(
            CType.Signature signature,
            Definition.@Nullable Function definition,
            @Nullable Monitor monitor) implements Symbol {
        Definition.Function body() {
            return Objects.requireNonNull(definition);
        }

        boolean isVariadic() {
            return definition != null
                    && definition.declarator().function().orElseThrow().variadic();
        }

        /** Two bodies are the same only if they are one; comparing their trees would be slow. */
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Function that && definition == that.definition && signature.equals(that.signature);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(definition);
        }

        String name() {
            String name = body().declarator().name();
            return monitor == null ? name : monitor.qualify(name);
        }
    }

    /** A name whose declaration has an error. In a program, that matters only if the name is used. */
    record Broken(InputException error) implements Symbol {}

    static Symbol constant(Value value) {
        return new Data(value, true);
    }
}
