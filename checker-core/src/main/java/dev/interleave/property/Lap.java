package dev.interleave.property;

import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.StoreBuffers;
import dev.interleave.search.Gaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One pass through a cycle, on real integers.
 *
 * @param start how many steps came before it
 * @param states the state before each step, and the one after the last
 */
record Lap(int start, List<PlainState> states, List<Replay.Taken> steps) {
    private static final int MOST_LAPS = 200;

    /** Goes round until it is certain that the steps can be repeated for ever, and gives a lap from which that is so. */
    static Optional<Lap> endless(Replay replay, List<Move> cycle) {
        Optional<Lap> lap = take(replay, cycle);
        for (int laps = 0; lap.isPresent() && laps < MOST_LAPS; laps++) {
            if (lap.get().closes()) {
                return lap;
            }
            Optional<Lap> next = replay.counters().isEmpty() ? Optional.empty() : take(replay, cycle);
            if (next.isPresent() && lap.get().shiftsForEver(next.get(), replay.counters())) {
                return lap;
            }
            lap = next;
        }
        return Optional.empty();
    }

    private static Optional<Lap> take(Replay replay, List<Move> cycle) {
        int start = replay.taken().size();
        List<PlainState> states = new ArrayList<>(List.of(replay.state()));
        for (Move move : cycle) {
            if (replay.take(move) == 0 || replay.hasFailed()) {
                return Optional.empty();
            }
            states.add(replay.state());
        }
        return Optional.of(new Lap(start, states, List.copyOf(replay.taken().subList(start, start + cycle.size()))));
    }

    /** Whether it begins in this state, apart from how far counters have moved on. */
    boolean beginsLike(PlainState state, List<Gaps> counters) {
        return order(states.get(0), counters).hasSameValues(order(state, counters));
    }

    private boolean closes() {
        return states.get(0).hasSameValues(last());
    }

    private PlainState last() {
        return states.get(steps.size());
    }

    /**
     * A lap only copies counters and adds constants, so if two laps move them by the same amounts, all later ones do.
     * No comparison ever comes out differently if, all the way round, the order stays the same and the only gaps that
     * change are growing and already too wide for a step to cross.
     */
    private boolean shiftsForEver(Lap next, List<Gaps> counters) {
        for (int i = 0; i < states.size(); i++) {
            if (!order(states.get(i), counters).hasSameValues(order(next.states.get(i), counters))) {
                return false;
            }
        }
        for (Gaps gaps : counters) {
            for (int i = 0; i < states.size(); i++) {
                long[] now = sizes(gaps, states.get(i));
                long[] later = sizes(gaps, next.states.get(i));
                long reach = gaps.family().reach();
                if (IntStream.range(0, now.length)
                        .anyMatch(g -> later[g] < now[g] || (later[g] > now[g] && now[g] <= reach))) {
                    return false;
                }
            }
            long[] first = sizes(gaps, states.get(0));
            long[] second = sizes(gaps, last());
            long[] third = sizes(gaps, next.last());
            if (IntStream.range(0, first.length).anyMatch(g -> second[g] - first[g] != third[g] - second[g])) {
                return false;
            }
        }
        return true;
    }

    private static PlainState order(PlainState state, List<Gaps> counters) {
        PlainState renamed = state.copy();
        counters.forEach(gaps -> gaps.rename(renamed, 1));
        return renamed;
    }

    private static long[] sizes(Gaps gaps, PlainState state) {
        gaps.read(state);
        return IntStream.range(0, gaps.count()).mapToLong(gaps::size).toArray();
    }

    /** Weak fairness: each thread and each buffer moves in the lap, or at some point is not forced to. */
    boolean isFair(Replay replay) {
        return neglected(replay).isEmpty();
    }

    /** The first thread to which, or to whose buffer, the lap is not fair. */
    OptionalInt neglected(Replay replay) {
        return IntStream.range(0, replay.threadCount())
                .filter(thread -> !drains(replay.buffers(), thread)
                        || (moves(Move.Kind.STEP, thread).findAny().isEmpty()
                                && states.stream()
                                        .allMatch(
                                                state -> replay.lookahead(state).isForced(thread))))
                .findFirst();
    }

    /** A buffer that holds a store at the start is never empty unless it moves. */
    private boolean drains(StoreBuffers buffers, int thread) {
        List<Integer> flushed = moves(Move.Kind.FLUSH, thread)
                .mapToObj(i -> buffers.buffer(
                        states.get(i), thread, steps.get(i).move().choices().get(0)))
                .toList();
        PlainState first = states.get(0);
        return IntStream.range(0, buffers.size(first, thread))
                .allMatch(entry -> flushed.contains(buffers.buffer(first, thread, entry)));
    }

    private IntStream moves(Move.Kind kind, int thread) {
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).move().kind() == kind
                        && steps.get(i).move().thread() == thread);
    }

    int end() {
        return start + steps.size();
    }
}
