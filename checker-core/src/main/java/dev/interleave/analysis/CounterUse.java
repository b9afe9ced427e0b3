package dev.interleave.analysis;

import dev.interleave.machine.Type;

/** How a set of webs and columns is used, as far as that decides whether it is a {@link Family}. */
final class CounterUse {
    /** Beyond this, an overflow is near enough to be worth finding. */
    private static final long LARGEST_CONSTANT = 1 << 24;

    long anchor;
    long reach;
    boolean ordered;
    boolean unsigned;
    boolean ruledOut;
    private boolean negative;

    void constant(long value) {
        anchor = Math.max(anchor, value);
        negative |= value < 0 && value != Type.UNSET;
    }

    void type(Type type) {
        unsigned |= !type.isSigned();
        ruledOut |= type.bytes() < Integer.BYTES || type == Type.PTR || type.isFloating() || type.synchronizes();
    }

    void add(CounterUse other) {
        anchor = Math.max(anchor, other.anchor);
        reach += other.reach;
        ordered |= other.ordered;
        negative |= other.negative;
        unsigned |= other.unsigned;
        ruledOut |= other.ruledOut;
    }

    boolean isFamily() {
        return reach > 0 && !ruledOut && !(negative && unsigned) && anchor <= LARGEST_CONSTANT;
    }
}
