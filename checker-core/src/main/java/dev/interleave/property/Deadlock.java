package dev.interleave.property;

import dev.interleave.Property;
import dev.interleave.machine.MachineThread;
import dev.interleave.search.Label;
import dev.interleave.search.Sighting;
import dev.interleave.search.StateGraph;
import dev.interleave.search.Whereabouts;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Deadlock freedom. The <em>prospects</em> of a state are what some continuation still brings about: a bit for each
 * thread that acts or does something other than wait, and one for any thread acting at all. A state that lacks a
 * prospect is a deadlock. A continuation that ends, fails or has not been explored has them all. A cycle of
 * locks is a deadlock whatever the other threads go on to do.
 */
final class Deadlock {
    private static final long ALL = -1;
    private static final long SOMEONE_ACTS = Long.MIN_VALUE;

    private final StateGraph graph;
    private final PathFinder paths;
    private final Judge judge;
    private final List<MachineThread> threads;
    private final long unwatched;
    private final long[] prospects;
    private final BitSet settled = new BitSet();
    private boolean hasCases;
    private boolean hasStandstill;

    Deadlock(StateGraph graph, PathFinder paths, Judge judge) {
        this.graph = graph;
        this.paths = paths;
        this.judge = judge;
        threads = graph.program().threads();
        unwatched = ~SOMEONE_ACTS
                - threads.stream()
                        .mapToLong(thread -> thread.isDaemon() ? 0 : 1L << thread.number())
                        .sum();
        prospects = new long[graph.size()];
    }

    /** The components must be {@linkplain Components#ofAskedMoves those of the moves that are asked for}. */
    Finding examine(Components components) {
        gatherAll(components);
        if (settled.isEmpty() && !hasStandstill) {
            return !hasCases || prospectsAreCertain() ? new Finding.Clear() : new Finding.Doubt();
        }
        Path path = shorten(paths.fromRoot(node -> settled.get(node) || graph.shows(node, Sighting.STANDSTILL))
                .orElseThrow());
        return Judge.finding(judge.follow(path, follower -> {
            Replay replay = follower.replay();
            List<Integer> stuck = prospects[path.end()] == ALL
                    ? replay.lookahead().lockCycle()
                    : stuck(path.end()).stream()
                            .map(follower::threadAt)
                            .sorted()
                            .toList();
            return follower.isAt(path.end()) && !replay.hasFailed()
                    ? Optional.of(Judge.finite(Property.DEADLOCK_FREEDOM, replay, stuck))
                    : Optional.empty();
        }));
    }

    /** The threads that are stuck, if the root is a deadlock. It must be the last state of the replay. */
    Optional<List<Integer>> atRoot(Replay replay) {
        gatherAll(Components.ofAskedMoves(graph));
        if (prospects[StateGraph.ROOT] != ALL) {
            return Optional.of(stuck(StateGraph.ROOT));
        }
        return graph.shows(StateGraph.ROOT, Sighting.STANDSTILL)
                ? Optional.of(replay.lookahead().lockCycle())
                : Optional.empty();
    }

    private void gatherAll(Components components) {
        components.visit((component, members) -> gather(components, component, members));
    }

    private void gather(Components components, int component, IntList members) {
        boolean permutes = graph.symmetry().permutes();
        long found = ownProspects(component);
        boolean bottom = true;
        for (int i = 0; i < members.size(); i++) {
            int node = members.get(i);
            hasStandstill |= graph.shows(node, Sighting.STANDSTILL);
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                int label = graph.label(edge);
                found |= found == ALL || permutes ? 0 : prospectsAfter(edge);
                bottom = bottom
                        && ((label & (Label.UNASKED | Label.DEFERRED)) != 0 || components.leadsInto(edge, component));
                hasCases |= (label & (Label.NEXT_CASE | Label.UNCERTAIN)) != 0;
            }
        }
        for (int i = 0; i < members.size(); i++) {
            prospects[members.get(i)] = permutes ? ownProspects(members.get(i)) : found;
        }
        for (boolean changed = permutes; changed; ) {
            changed = spread(members);
        }
        for (int i = 0; bottom && prospects[component] != ALL && i < members.size(); i++) {
            settled.set(members.get(i));
        }
    }

    /** Where threads change places, the states of a component have the same prospects but at different positions. */
    private boolean spread(IntList members) {
        boolean changed = false;
        for (int i = 0; i < members.size(); i++) {
            int node = members.get(i);
            long found = prospects[node];
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end && found != ALL; edge++) {
                found |= prospectsAfter(edge);
            }
            if (found == ALL) {
                for (int member = 0; member < members.size(); member++) {
                    prospects[members.get(member)] = ALL;
                }
                return false;
            }
            changed |= found != prospects[node];
            prospects[node] = found;
        }
        return changed;
    }

    private long carriedBack(int edge, long there) {
        if (there == ALL || !graph.symmetry().permutes()) {
            return there;
        }
        long here = there & (ALL << threads.size());
        for (int position = 0; position < threads.size(); position++) {
            here |= (there >> graph.carry(edge, position) & 1) << position;
        }
        return here;
    }

    /** A thread that has finished, or is a daemon, is owed nothing. */
    private long ownProspects(int node) {
        long own = graph.isLive(node) ? unwatched : ALL;
        for (int thread = 0; thread < threads.size(); thread++) {
            own |= graph.is(node, thread, Whereabouts.FINISHED) ? 1L << thread : 0;
        }
        return own;
    }

    private long prospectsAfter(int edge) {
        int label = graph.label(edge);
        if ((label & Label.FAILS) != 0) {
            return ALL;
        } else if ((label & (Label.UNASKED | Label.DEFERRED)) != 0) {
            return 0;
        }
        return carriedBack(edge, prospects[graph.target(edge)])
                | ((label & Label.ACTS) != 0 ? SOMEONE_ACTS : 0)
                | ((label & (Label.ACTS | Label.ROAMS)) != 0 ? 1L << Label.thread(label) : 0);
    }

    /** With renamed counters, a way out counts only if it exists whatever the real gaps are. */
    private boolean prospectsAreCertain() {
        for (int node = 0; node < prospects.length; node++) {
            prospects[node] = ownProspects(node);
        }
        boolean complete = false;
        for (boolean changed = true; changed && !complete; ) {
            changed = false;
            complete = true;
            for (int node = prospects.length - 1; node >= 0; node--) {
                if (prospects[node] != ALL) {
                    long certain = prospects[node] | certainProspects(node);
                    changed |= certain != prospects[node];
                    complete &= certain == ALL;
                    prospects[node] = certain;
                }
            }
        }
        return complete;
    }

    /** What some thread can bring about, by some choice, in every case of its step. */
    private long certainProspects(int node) {
        long certain = 0;
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; ) {
            int actor = Label.actor(graph.label(edge));
            long inAllCases = (graph.label(edge) & Label.UNCERTAIN) == 0 ? ALL : 0;
            long inThisCase = prospectsAfter(edge++);
            for (; edge < end && Label.actor(graph.label(edge)) == actor; edge++) {
                if ((graph.label(edge) & Label.NEXT_CASE) != 0) {
                    inAllCases &= inThisCase;
                    inThisCase = 0;
                }
                inThisCase |= prospectsAfter(edge);
            }
            certain |= inAllCases & inThisCase;
        }
        return certain;
    }

    /** Stops where the threads that end up stuck are all stuck, though the others may still have work to do. */
    private Path shorten(Path path) {
        if (graph.shows(path.end(), Sighting.STANDSTILL)) {
            return path;
        }
        long finalProspects = prospects[path.end()] | SOMEONE_ACTS;
        int length = path.length();
        while (length > 0
                && finalProspects != ALL
                && Long.bitCount(prospects[path.hops().get(length - 1).node()] | SOMEONE_ACTS)
                        == Long.bitCount(finalProspects)) {
            length--;
        }
        return path.first(length);
    }

    private List<Integer> stuck(int node) {
        boolean nobodyActs = (prospects[node] & SOMEONE_ACTS) == 0;
        return threads.stream()
                .map(MachineThread::number)
                .filter(thread -> nobodyActs
                        ? !graph.is(node, thread, Whereabouts.FINISHED)
                        : (prospects[node] & (1L << thread)) == 0)
                .toList();
    }
}
