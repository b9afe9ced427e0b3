package dev.interleave.machine;

import dev.interleave.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * One step of a schedule.
 *
 * @param choices what {@link State#choose} answers during the step, in order
 */
public record Move(Kind kind, int thread, List<Integer> choices) {
    /** All but the first happen to a thread, and are made by {@link Environment}. */
    public enum Kind {
        STEP(Step.Kind.INSTRUCTION),
        /** One of its pending stores reaches memory. */
        FLUSH(Step.Kind.FLUSH),
        SPURIOUS_WAKEUP(Step.Kind.SPURIOUS_WAKEUP),
        CRASH(Step.Kind.CRASH);

        private final Step.Kind inTrace;

        Kind(Step.Kind inTrace) {
            this.inTrace = inTrace;
        }

        public static Kind of(Step.Kind inTrace) {
            return Stream.of(values())
                    .filter(kind -> kind.inTrace == inTrace)
                    .findFirst()
                    .orElseThrow();
        }

        public Step.Kind inTrace() {
            return inTrace;
        }
    }

    public Move(int thread, List<Integer> choices) {
        this(Kind.STEP, thread, choices);
    }
}
