package dev.interleave.property;

import dev.interleave.machine.MachineThread;
import dev.interleave.search.Crew;
import dev.interleave.search.HeapGauge;
import dev.interleave.search.StateGraph;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The threads about which starvation and the bound are asked, each in a pass of its own over the graph. */
record Contenders(StateGraph graph, Crew crew) {
    /** A smaller graph is not worth starting threads for. */
    private static final int SHARED_FROM = 20_000;

    /** Makes the passes side by side, and hands on their results in order. A pass needs a {@link PathFinder} of its own. */
    <R> void forEach(Function<Integer, R> pass, Consumer<R> inOrder) {
        List<Integer> threads = graph.program().threads().stream()
                .filter(thread -> thread.routine().isContender())
                .map(MachineThread::number)
                .filter(thread -> !graph.symmetry().isAnsweredFor(thread))
                .toList();
        int atOnce = graph.size() < SHARED_FROM ? 1 : Math.min(crew.size(), Math.max(1, threads.size()));
        boolean fit = atOnce == 1 || HeapGauge.hasRoomFor((long) atOnce * StateGraph.ANALYSIS_BYTES * graph.size());
        crew.forEach(threads, fit ? atOnce : 1, pass, inOrder);
    }
}
