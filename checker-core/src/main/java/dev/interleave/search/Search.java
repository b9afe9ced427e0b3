package dev.interleave.search;

import dev.interleave.SearchProgress;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Overflow;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Ranges;
import dev.interleave.codegen.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Breadth-first search, a level at a time. A level is worked off in rounds: all workers expand states, then all fill
 * the table. Expanding changes nothing, so a round in which a value did not fit is simply done again.
 */
public final class Search {
    private static final int ROUND_WORDS = 1 << 15;

    /** States and edges are numbered with an {@code int}. */
    private static final int MOST_NUMBERS = Integer.MAX_VALUE - (1 << 27);

    /** Partial-order reduction is given up if by this many transitions it has saved less than one in {@link #WORTHWHILE}. */
    private static final int TRIAL = 500_000;

    private static final int WORTHWHILE = 50;

    private final long started = System.nanoTime();
    private final Crew crew;
    private final Resources resources;
    private final HeapGauge heap = new HeapGauge();
    private final Ranges ranges;
    private final Revisions revisions = new Revisions();
    private final StateStore store;
    private final @Nullable EdgeStore edges;
    private final List<Worker> workers = new ArrayList<>();
    /** By the number of a {@link Sighting} bit, the first level in which it was seen. */
    private final int[] sightedAt = new int[Sighting.BITS];

    private List<Stride> prelude = List.of();
    private Space space;
    private int expanded;
    private int depth;
    private long transitions;
    private int sightings;
    private int mostInside;
    private long deferred;
    private boolean defers = true;
    /** The {@link Sighting} for which the search goes on past its time, or 0. */
    private int awaited;

    /** Without {@code keepsGraph} only the table and the frontier are kept, which is enough to see that all is well. */
    public Search(Facts facts, Plan plan, Stepper stepper, boolean keepsGraph, Crew crew, Resources resources) {
        this(facts, plan, stepper, ranges(facts, plan, stepper), keepsGraph, crew, resources);
    }

    private Search(
            Facts facts,
            Plan plan,
            Stepper stepper,
            Ranges ranges,
            boolean keepsGraph,
            Crew crew,
            Resources resources) {
        this.crew = crew;
        this.resources = resources;
        this.ranges = ranges;
        space = Space.of(facts, plan, stepper, ranges.layout());
        store = new StateStore(initialState(), keepsGraph);
        edges = keepsGraph ? new EdgeStore(space.permutationWidth()) : null;
    }

    private static Ranges ranges(Facts facts, Plan plan, Stepper stepper) {
        Ranges ranges = new Ranges(facts.machine(), plan, stepper.initialState());
        stepper.describe(ranges);
        return ranges;
    }

    /** The same search from its start, with fields as wide as this one has needed. */
    public Search again(boolean keepsGraph) {
        return new Search(space.facts(), space.plan(), space.stepper(), ranges, keepsGraph, crew, resources);
    }

    /** Until it has made this {@link Sighting}, only a lack of memory stops it: the run to a violation is worth the wait. */
    public Search inOvertimeFor(int sighting) {
        awaited = sighting;
        return this;
    }

    private long[] initialState() {
        while (true) {
            try {
                long[] initial = new long[space.width()];
                prelude = new Mover(space, revisions, Patience.endless()).start(initial);
                return initial;
            } catch (Overflow overflow) {
                ranges.widen(overflow);
                space = space.withLayout(ranges.layout());
            }
        }
    }

    /** Expands the next level, unless something runs out on the way. After that, only the graph is of use. */
    public Optional<Limit> advance() {
        int end = store.size();
        while (expanded < end) {
            if (resources.awaitsReport()) {
                resources.report(progress());
            }
            if (isExpired()) {
                return resources.expiry();
            } else if (isFull() || !survivesRound(expanded + Math.min(end - expanded, roundSize()))) {
                return Optional.of(Limit.MEMORY);
            }
        }
        depth++;
        defers &= transitions < TRIAL || deferred * WORTHWHILE > transitions;
        return Optional.empty();
    }

    private boolean isExpired() {
        return (awaited & ~sightings) == 0
                && !resources.isInOvertime()
                && (crew.holdsInterrupt() || resources.expiry().isPresent());
    }

    private int roundSize() {
        return Math.max(Worker.CHUNK, ROUND_WORDS / space.width());
    }

    private SearchProgress progress() {
        long rate = Math.round(1e9 * states() / Math.max(1, System.nanoTime() - started));
        return new SearchProgress(states(), transitions, depth, rate, bytes(), resources.elapsed());
    }

    private boolean isFull() {
        return store.size() > MOST_NUMBERS
                || (edges != null && edges.edgeCount() > MOST_NUMBERS)
                || heap.isLow(bytes(), edges == null ? 0 : (long) StateGraph.ANALYSIS_BYTES * store.size());
    }

    private long bytes() {
        return store.bytes() + (edges == null ? 0 : edges.bytes());
    }

    /** Says whether there was memory for a round. One that is not completed leaves no mark on the graph. */
    private boolean survivesRound(int end) {
        int statesBefore = store.size();
        int edgesBefore = edges == null ? 0 : edges.edgeCount();
        try {
            List<Worker> active = hire(Math.min(crew.size(), (end - expanded + Worker.CHUNK - 1) / Worker.CHUNK));
            if (expand(active, end)) {
                fill(active);
                commit(active, end);
                return true;
            }
            rollBack(end, edgesBefore);
            return isExpired() || widen();
        } catch (OutOfMemoryError e) {
            stop();
            store.truncate(statesBefore);
            rollBack(end, edgesBefore);
            return false;
        }
    }

    /** Says whether every state up to this one was expanded. */
    private boolean expand(List<Worker> active, int end) {
        if (edges != null) {
            edges.reserveNodes(end);
        }
        AtomicInteger nextState = new AtomicInteger(expanded);
        crew.run(active.size(), number -> {
            Worker worker = active.get(number);
            worker.beginRound(defers);
            for (int from; !worker.gaveUp && (from = nextState.getAndAdd(Worker.CHUNK)) < end; ) {
                worker.expand(from, Math.min(end, from + Worker.CHUNK));
            }
        });
        return active.stream().allMatch(worker -> worker.overflows.isEmpty() && !worker.gaveUp);
    }

    private void fill(List<Worker> active) {
        AtomicInteger nextShard = new AtomicInteger();
        crew.run(active.size(), number -> {
            for (int shard; (shard = nextShard.getAndIncrement()) < Shard.COUNT; ) {
                active.get(number).fill(shard, active);
            }
        });
    }

    private void commit(List<Worker> active, int end) {
        store.expandedBefore(end);
        for (Worker worker : active) {
            transitions += worker.transitions;
            deferred += worker.deferred;
            for (int fresh = worker.sightings & ~sightings; fresh != 0; fresh &= fresh - 1) {
                sightedAt[Integer.numberOfTrailingZeros(fresh)] = depth;
            }
            sightings |= worker.sightings;
            mostInside = Math.max(mostInside, worker.mostInside);
        }
        expanded = end;
    }

    private void rollBack(int end, int edgesBefore) {
        if (edges != null) {
            edges.rollBack(expanded, end, edgesBefore);
        }
    }

    private List<Worker> hire(int count) {
        while (workers.size() < count) {
            workers.add(new Worker(space, revisions, store, edges, this::isExpired));
        }
        return List.copyOf(workers.subList(0, count));
    }

    /** Says whether there was room to, since for a while the states are kept in both layouts. */
    private boolean widen() {
        workers.forEach(worker -> worker.overflows.forEach(ranges::widen));
        workers.clear();
        Space wider = space.withLayout(ranges.layout());
        if (!HeapGauge.hasRoomFor(store.bytes() / space.width() * wider.width())) {
            return false;
        }
        store.repack(space.layout(), wider.layout(), expanded);
        space = wider;
        return true;
    }

    /** Frees what only further searching would need. */
    public void stop() {
        store.seal();
        workers.clear();
    }

    public boolean isStopped() {
        return store.isSealed();
    }

    /** Whether partial-order reduction has left out any move. */
    public boolean hasDeferred() {
        return deferred > 0;
    }

    public boolean keepsGraph() {
        return edges != null;
    }

    /** What has been explored so far. It is good until the search advances. */
    public StateGraph graph() {
        EdgeStore kept = Objects.requireNonNull(edges);
        kept.reserveNodes(store.size());
        return new StateGraph(space, store.queue(), kept, store.size(), prelude);
    }

    public boolean isComplete() {
        return expanded == store.size();
    }

    /** What keeps even a complete search from covering every behaviour. */
    public Optional<Limit> shortfall() {
        if (!revisions.omissions().isEmpty()) {
            return Optional.of(Limit.OMISSION);
        }
        return (sightings & Sighting.BUFFER_FULL) != 0 ? Optional.of(Limit.BUFFER) : Optional.empty();
    }

    /** The words of a packed state. */
    public int width() {
        return space.width();
    }

    public Revisions revisions() {
        return revisions;
    }

    /** The {@link Sighting} bits of all expanded states together. */
    public int sightings() {
        return sightings;
    }

    /** The first level that has a state with a {@link Sighting} bit that has been seen. The root is level 0. */
    public int levelOf(int sighting) {
        return sightedAt[Integer.numberOfTrailingZeros(sighting)];
    }

    /** The states that have yet to be expanded, one after another. */
    long[] frontier() {
        return store.copyFrom(expanded);
    }

    Space space() {
        return space;
    }

    List<Stride> prelude() {
        return prelude;
    }

    public int mostInside() {
        return mostInside;
    }

    /** How many levels have been expanded. */
    public int depth() {
        return depth;
    }

    public long states() {
        return store.size();
    }

    public long transitions() {
        return transitions;
    }
}
