package dev.interleave.trace;

import dev.interleave.machine.Failure;
import dev.interleave.machine.MachineThread;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What came of trying one move.
 *
 * @param taken false if the thread has finished, or is blocked; then the actions end with the one that blocks
 * @param obstacle the synchronisation object that blocks it, if one does
 * @param slotsRead what it read that another thread could write
 */
record TriedMove(
        MachineThread thread,
        boolean taken,
        List<Action> actions,
        Optional<Integer> obstacle,
        Set<Integer> slotsRead,
        Set<Integer> slotsWritten) {
    Action last() {
        return actions.get(actions.size() - 1);
    }

    boolean isBlocked() {
        return !taken && !actions.isEmpty();
    }

    Optional<Failure> failure() {
        return taken ? last().failure() : Optional.empty();
    }

    /** A flush, placed at the store that it completes. */
    TriedMove at(Action store) {
        return new TriedMove(thread, taken, List.of(last().at(store)), obstacle, slotsRead, slotsWritten);
    }
}
