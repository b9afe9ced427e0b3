package dev.interleave.compiler;

import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import java.util.List;
import java.util.stream.Stream;

/**
 * How large a type would be if it were written out. A few typedefs can make one that is too deep or too large to walk.
 *
 * @param parts its members and parameters, with theirs
 */
record TypeSize(int depth, int parts) {
    static final TypeSize SIMPLE = new TypeSize(0, 0);

    /** Of a type that is made of others, which have passed this test themselves. */
    static TypeSize around(List<CType> inner, Position position) {
        return around(inner.stream().map(type -> of(type, position)), position);
    }

    static void check(CType type, Position position) {
        of(type, position);
    }

    /** What a pointer points to is never laid out, so a struct there counts as simple. */
    private static TypeSize of(CType type, Position position) {
        if (type instanceof CType.PointerTo pointer) {
            return around(
                    Stream.of(pointer.target() instanceof StructType ? SIMPLE : of(pointer.target(), position)),
                    position);
        } else if (type instanceof CType.Signature function) {
            return around(
                    Stream.concat(Stream.of(function.result()), function.parameters().stream())
                            .toList(),
                    position);
        } else if (type.isArray()) {
            return around(List.of(type.part(0)), position);
        }
        return type instanceof StructType struct ? struct.size() : SIMPLE;
    }

    private static TypeSize around(Stream<TypeSize> inner, Position position) {
        int depth = 0;
        int parts = 0;
        for (TypeSize size : inner.toList()) {
            depth = Math.max(depth, 1 + size.depth);
            parts += 1 + size.parts;
            if (depth > Limits.TYPE_DEPTH) {
                throw position.beyond(Limits.TYPE_DEPTH, "This type is nested more than %s levels deep.");
            } else if (parts > Limits.TYPE_PARTS) {
                throw position.beyond(
                        Limits.TYPE_PARTS, "Written out, this type has more than %s members and parameters.");
            }
        }
        return new TypeSize(depth, parts);
    }
}
