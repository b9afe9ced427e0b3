package dev.interleave.diagram;

import dev.interleave.InputException;
import java.util.Locale;

/** How large a graph may be and still be drawn. */
record DrawingLimit(int states) {
    /** Few states can have very many steps, by {@code choose}. */
    private static final int STEPS_FOR_A_STATE = 20;

    void admitStates(int count) {
        admit(count, states, "states");
    }

    void admitSteps(int count) {
        admit(count, STEPS_FOR_A_STATE * states, "steps");
    }

    private static void admit(int count, int most, String things) {
        if (count > most) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The state graph has more than %,d %s, which is too many to draw. Try fewer threads or smaller"
                            + " parameters; a counter that grows for ever has no finite graph.",
                    most,
                    things));
        }
    }
}
