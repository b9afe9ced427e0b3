package dev.interleave.property;

import dev.interleave.Property;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Move;
import dev.interleave.search.Sighting;
import dev.interleave.search.StateGraph;
import java.util.List;
import java.util.Optional;

/** Race freedom: a state in which two threads are about to make accesses that conflict. */
record Races(StateGraph graph, PathFinder paths, Judge judge) {
    Finding examine() {
        return paths.fromRoot(node -> graph.shows(node, Sighting.RACE))
                .map(path -> Judge.finding(judge.follow(path, follower -> confirm(follower, path.end()))))
                .orElseGet(Finding.Clear::new);
    }

    /** A fused step may begin with local instructions, which the two threads must be past before the race shows. */
    private Optional<Witness> confirm(Follower follower, int node) {
        Replay replay = follower.replay();
        for (int position : graph.race(node)) {
            int thread = follower.threadAt(position);
            for (int left = Machine.ATOMIC_LIMIT; left > 0 && replay.lookahead().isBeforeAccess(thread); ) {
                left = replay.take(new Move(thread, List.of())) == 0 ? 0 : left - 1;
            }
        }
        return race(replay);
    }

    static Optional<Witness> race(Replay replay) {
        return Optional.of(replay.lookahead().race())
                .filter(pair -> !pair.isEmpty() && !replay.hasFailed() && !replay.hasEnded())
                .map(pair -> Judge.finite(Property.RACE_FREEDOM, replay, pair));
    }
}
