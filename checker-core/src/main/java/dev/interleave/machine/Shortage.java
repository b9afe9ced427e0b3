package dev.interleave.machine;

import java.util.function.Function;

/** A step needs more room than its program was laid out with. Whoever runs it starts again with {@link Program#with}. */
public final class Shortage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Room needed;

    Shortage(Room needed) {
        super(null, null, false, false);
        this.needed = needed;
    }

    /** Does something in a room, and again in a larger one for as long as it runs short. */
    public static <T> T outgrowing(Room least, Function<Room, T> action) {
        for (Room room = least; ; ) {
            try {
                return action.apply(room);
            } catch (Shortage shortage) {
                room = shortage.needed();
            }
        }
    }

    public Room needed() {
        return needed;
    }
}
