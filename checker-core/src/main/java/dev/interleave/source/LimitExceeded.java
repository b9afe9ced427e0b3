package dev.interleave.source;

import dev.interleave.InputException;

/**
 * An input is past one of the {@link Limits}. It is no {@link InputException}, so that nothing takes it for a mistake to
 * recover from. {@link DeepStack} makes it one.
 */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final InputException refusal;

    LimitExceeded(InputException refusal) {
        super(refusal.getMessage(), null, false, false);
        this.refusal = refusal;
    }

    InputException refusal() {
        return refusal;
    }
}
