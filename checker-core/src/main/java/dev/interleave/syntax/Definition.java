package dev.interleave.syntax;

import dev.interleave.source.Position;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What may stand at the top level of a file or in a monitor. */
public sealed interface Definition
        permits Declaration,
                StaticAssertion,
                Unreadable,
                Definition.Function,
                Definition.Threads,
                Definition.Monitor,
                Definition.Claim {
    Position position();

    /** A function with its body. The declarator's last derivation holds the parameters. */
    record Function(Specifiers specifiers, Declarator declarator, Statement.Block body) implements Definition {
        @Override
        public Position position() {
            return declarator.position();
        }
    }

    /** {@code thread P(int i : N) priority(i) { }}; {@code family} is null for a single thread. */
    record Threads(
            Position position,
            String name,
            boolean daemon,
            @Nullable Family family,
            @Nullable Expression priority,
            Statement.Block body)
            implements Definition {}

    /** The {@code int i : N} of a thread declaration. */
    record Family(TypedName index, Expression count) {}

    record Monitor(Position position, String name, Set<Modifier> modifiers, List<Definition> members)
            implements Definition {}

    /** An {@code invariant}, or if {@code atEnd} a {@code finally}. */
    record Claim(Position position, boolean atEnd, Expression condition, Excerpt text) implements Definition {}
}
