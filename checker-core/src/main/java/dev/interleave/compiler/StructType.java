package dev.interleave.compiler;

import dev.interleave.machine.Shape;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A struct or a union. It is known by identity and gets its members later, because they may point to it.
 *
 * <p>Its <em>members</em> are what the source names, and its <em>parts</em> are what memory holds: neighbouring
 * bit-fields share a part, and so do all members of a union.
 */
final class StructType implements CType {
    /**
     * @param name empty for a struct or union whose members count as the owner's
     * @param shift where a bit-field begins in its part
     * @param width the bits of a bit-field; otherwise 0
     */
    record Member(String name, CType type, int part, int shift, int width) {}

    private final String tag;
    private final boolean union;
    private List<Member> members = List.of();
    private List<CType> partTypes = List.of();
    private Shape.@Nullable Struct shape;
    private TypeSize size = TypeSize.SIMPLE;
    /** For each name, the member that it is or lies in. */
    private final Map<String, Integer> holders = new LinkedHashMap<>();

    private Optional<SyncType> firstSyncType = Optional.empty();

    StructType(String tag, boolean union) {
        this.tag = tag;
        this.union = union;
    }

    String tag() {
        return tag;
    }

    boolean isUnion() {
        return union;
    }

    boolean isComplete() {
        return shape != null;
    }

    /** Whether it ends in an array without a length, for which a heap block can have room. */
    boolean isFlexible() {
        return !partTypes.isEmpty()
                && partTypes.get(partTypes.size() - 1) instanceof CType.ArrayOf array
                && array.length() == 0;
    }

    void complete(List<Member> declared, List<Shape.Field> fields, List<CType> types, TypeSize written) {
        members = List.copyOf(declared);
        size = written;
        holders.clear();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            for (String name : member.name().isEmpty() && member.type() instanceof StructType inner
                    ? inner.holders.keySet()
                    : Set.of(member.name())) {
                holders.putIfAbsent(name, i);
            }
        }
        shape = new Shape.Struct(List.copyOf(fields));
        partTypes = List.copyOf(types);
        firstSyncType =
                types.stream().flatMap(type -> SyncType.within(type).stream()).findFirst();
    }

    TypeSize size() {
        return size;
    }

    Optional<SyncType> firstSyncType() {
        return firstSyncType;
    }

    @Override
    public Shape.Struct shape(Position use) {
        if (shape == null) {
            throw use.error("The members of " + this + " are not declared before this.");
        }
        return shape;
    }

    List<Member> members() {
        return members;
    }

    /** The indexes of the members that lead to a name: more than one if it lies in an anonymous member. */
    List<Integer> pathTo(String name, Position use) {
        shape(use);
        Integer index = holders.get(name);
        if (index == null) {
            throw use.error("There is no member '" + name + "' in " + this + "." + suggestion(name));
        }
        Member member = members.get(index);
        return member.name().isEmpty() && member.type() instanceof StructType inner
                ? Stream.concat(Stream.of(index), inner.pathTo(name, use).stream())
                        .toList()
                : List.of(index);
    }

    String suggestion(String typed) {
        return Spelling.suggestion(typed, holders.keySet());
    }

    @Override
    public int parts() {
        return partTypes.size();
    }

    @Override
    public CType part(int index) {
        return partTypes.get(index);
    }

    @Override
    public String toString() {
        String word = union ? "union" : "struct";
        return tag.isEmpty() ? "a " + word : word + " " + tag;
    }
}
