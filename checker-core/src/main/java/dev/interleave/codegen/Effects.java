package dev.interleave.codegen;

import dev.interleave.analysis.Facts;
import dev.interleave.machine.MachineThread;

/** What a step did, in one {@code long}: flags in the low bits, and the number of instructions in the upper half. */
public final class Effects {
    /** The thread cannot move; no other effect applies. */
    public static final long BLOCKED = -1;

    /** It entered or left a section, finished, or printed outside a waiting loop. */
    public static final int ACTS = 1;

    /** It executed an instruction that lies in no waiting loop. */
    public static final int ROAMS = 2;

    public static final int ENTERS = 4;

    private static final int FLAGS = ACTS | ROAMS | ENTERS;

    private Effects() {}

    /** The flags that executing one instruction raises. */
    public static int of(Facts facts, MachineThread thread, int pc) {
        boolean waiting = facts.isInWaitingLoop(thread.number(), pc);
        int acts = switch (thread.routine().at(pc).opcode()) {
            case ENTER, ENTER_SHARED -> ACTS | ENTERS;
            case LEAVE, REMAINDER, HALT, FINISH, EXIT -> ACTS;
            case PRINT -> waiting ? 0 : ACTS;
            default -> 0;
        };
        return waiting ? acts : acts | ROAMS;
    }

    public static long pack(int flags, int instructions) {
        return ((long) instructions << Integer.SIZE) | flags;
    }

    public static int flags(long effects) {
        return (int) effects & FLAGS;
    }

    public static int instructions(long effects) {
        return (int) (effects >>> Integer.SIZE);
    }
}
