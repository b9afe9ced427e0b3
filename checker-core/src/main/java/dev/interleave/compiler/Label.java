package dev.interleave.compiler;

import dev.interleave.machine.Instruction;

/** A place in the {@link Code} that jumps lead to. */
final class Label implements Listing.Mark {
    private int uses;
    private int index = Instruction.NONE;

    /** Whether a jump that control can reach leads here. */
    boolean isUsed() {
        return uses > 0;
    }

    void addUse() {
        uses++;
    }

    void dropUse() {
        uses--;
    }

    /** {@link Instruction#NONE} until it has been placed and listed. */
    int index() {
        return index;
    }

    @Override
    public void liesAt(int index) {
        this.index = index;
    }
}
