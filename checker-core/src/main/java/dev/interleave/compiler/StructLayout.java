package dev.interleave.compiler;

import dev.interleave.machine.Shape;
import dev.interleave.machine.Type;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lays out the members of one struct or union as the parts of a {@link Shape}. */
final class StructLayout {
    private final List<StructType.Member> members = new ArrayList<>();
    private final List<CType> parts = new ArrayList<>();
    private final List<Shape.Field> fields = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final StructType struct;
    private long cells;
    /** How much of the last part bit-fields have taken; 0 if no more may join it. */
    private int usedBits;

    StructLayout(StructType struct) {
        this.struct = struct;
    }

    void add(String name, CType type, Position position) {
        usedBits = 0;
        addPart(name.isEmpty() ? "$" + parts.size() : name, type, position);
        addMember(new StructType.Member(name, type, parts.size() - 1, 0, 0), position);
    }

    /** Bit-fields share a cell while they fit and their types have one size. One without a name is only padding. */
    void addBits(String name, CType type, long width, Position position) {
        if (!(type instanceof CType.Int)
                || width < (name.isEmpty() ? 0 : 1)
                || width > (long) Byte.SIZE * type.cell().bytes()) {
            throw position.error("A bit-field is an integer, with from 1 bit to as many as its type has.");
        }
        int bytes = type.cell().bytes();
        if (width == 0) {
            usedBits = 0;
            return;
        }
        if (usedBits == 0
                || struct.isUnion()
                || parts.get(parts.size() - 1).cell().bytes() != bytes
                || usedBits + width > (long) Byte.SIZE * bytes) {
            usedBits = 0;
            addPart("bits$" + parts.size(), unsigned(bytes), position);
        }
        if (!name.isEmpty()) {
            addMember(new StructType.Member(name, type, parts.size() - 1, usedBits, (int) width), position);
        }
        usedBits += (int) width;
    }

    private void addPart(String name, CType type, Position position) {
        Shape shape = type.shape(position);
        cells += Math.max(1, shape.cells());
        Globals.checkCells(cells, position);
        parts.add(type);
        fields.add(new Shape.Field(name, shape));
    }

    private void addMember(StructType.Member member, Position position) {
        if (!member.name().isEmpty() && !names.add(member.name())) {
            throw position.error("There is already a member named '" + member.name() + "'.");
        }
        members.add(member);
    }

    void complete(Position position) {
        TypeSize size = TypeSize.around(parts, position);
        if (!struct.isUnion() || parts.size() < 2) {
            struct.complete(members, fields, parts, size);
            return;
        }
        int alignment = new Shape.Struct(fields).alignment();
        int largest =
                fields.stream().mapToInt(field -> field.shape().bytes()).max().orElse(0);
        int words = (largest + alignment - 1) / alignment;
        List<StructType.Member> overlaid = members.stream()
                .map(member -> new StructType.Member(member.name(), member.type(), 0, member.shift(), member.width()))
                .toList();
        for (int i = 0; i < parts.size(); i++) {
            Shape shape = fields.get(i).shape();
            if (shape.alignment() == alignment && usableBytes(shape) == words * alignment) {
                struct.complete(overlaid, List.of(fields.get(i)), List.of(parts.get(i)), size);
                return;
            }
        }
        CType raw = new CType.ArrayOf(unsigned(alignment), words);
        struct.complete(overlaid, List.of(new Shape.Field("words", raw.shape(position))), List.of(raw), size);
    }

    /** The bytes that can hold any other member of a union, pointers too. Padding holds nothing. */
    private static int usableBytes(Shape shape) {
        if (shape instanceof Shape.Array array) {
            return array.length() * usableBytes(array.element());
        } else if (shape instanceof Shape.Struct inner) {
            return inner.fields().stream()
                    .mapToInt(field -> usableBytes(field.shape()))
                    .sum();
        }
        Type type = ((Shape.Scalar) shape).type();
        return type == Type.BOOL || type.isFloating() ? 0 : type.bytes();
    }

    /** The same layout with a cell for every byte, so that data of another type can lie over it. */
    static Shape withoutPadding(Shape shape) {
        if (shape instanceof Shape.Array array) {
            return new Shape.Array(withoutPadding(array.element()), array.length());
        } else if (shape instanceof Shape.Scalar scalar) {
            return scalar.type() == Type.BOOL ? new Shape.Scalar(Type.U8) : scalar;
        }
        Shape.Struct struct = (Shape.Struct) shape;
        List<Shape.Field> dense = new ArrayList<>();
        for (int i = 0; i < struct.fields().size(); i++) {
            Shape.Field field = struct.fields().get(i);
            dense.add(new Shape.Field(field.name(), withoutPadding(field.shape())));
            int gap = struct.byteOffset(i + 1)
                    - struct.byteOffset(i)
                    - field.shape().bytes();
            if (gap > 0) {
                dense.add(new Shape.Field("padding$" + i, new Shape.Array(new Shape.Scalar(Type.U8), gap)));
            }
        }
        return new Shape.Struct(dense);
    }

    /** The type of the cell that holds bit-fields of that size. */
    static CType unsigned(int bytes) {
        return CType.Int.of(
                switch (bytes) {
                    case 1 -> Type.U8;
                    case 2 -> Type.U16;
                    case 4 -> Type.U32;
                    default -> Type.U64;
                });
    }
}
