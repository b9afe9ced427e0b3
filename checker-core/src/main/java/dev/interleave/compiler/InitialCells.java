package dev.interleave.compiler;

import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import java.util.List;

/** The cells of a variable that has its values before the run begins, as its initialiser fills them in. */
final class InitialCells {
    private final Conversions conversions;
    private final CType type;
    private final Variable variable;
    private final long[] values;

    InitialCells(Conversions conversions, Storage storage) {
        this.conversions = conversions;
        this.type = storage.type();
        this.variable = storage.variable();
        this.values = new long[variable.cellCount()];
    }

    long[] values() {
        return values;
    }

    /** Sets the part to which the indexes of elements and members lead. */
    void set(List<Integer> path, Value value, Position position) {
        CType part = type;
        int offset = 0;
        for (int index : path) {
            if (part instanceof StructType struct) {
                StructType.Member member = struct.members().get(index);
                offset += struct.shape(position).byteOffset(member.part());
                part = member.type();
                if (member.width() > 0) {
                    setBits(offset, member.shift(), member.width(), converted(value, part, position));
                    return;
                }
            } else {
                part = part.part(index);
                offset += index * part.shape(position).bytes();
            }
        }
        fill(part, offset, value, position);
    }

    private void fill(CType part, int offset, Value value, Position position) {
        if (part instanceof CType.ArrayOf array) {
            int stride = array.element().shape(position).bytes();
            for (int i = 0; i < array.length(); i++) {
                fill(array.element(), offset + i * stride, value, position);
            }
            return;
        } else if (!part.isCell()) {
            throw position.error("Expected the members of " + part + " in braces.");
        }
        long bits = part instanceof SyncType object
                ? object.initialValue(
                        Conversions.requireInteger(value, position).constant(), position)
                : converted(value, part, position);
        int cell = variable.cellAt(offset);
        if (variable.byteOffset(cell) == offset
                && variable.cell(cell).type().bytes() == part.cell().bytes()) {
            values[cell] = bits;
        } else {
            setBits(offset, 0, Byte.SIZE * part.cell().bytes(), bits);
        }
    }

    private long converted(Value value, CType part, Position position) {
        Value converted = conversions.assign(value, part, position);
        if (!converted.isConstant()) {
            throw position.error("This value does not fit in " + part + ".");
        }
        return converted.constant();
    }

    /** For what is not one whole cell: a bit-field, or a member of a union. */
    private void setBits(int offset, int shift, int width, long bits) {
        for (int i = 0; i < width; i++) {
            int cell = variable.cellAt(offset + (shift + i) / Byte.SIZE);
            int at = Byte.SIZE * (offset - variable.byteOffset(cell)) + shift + i;
            values[cell] = (values[cell] & ~(1L << at)) | (((bits >> i) & 1) << at);
        }
    }
}
