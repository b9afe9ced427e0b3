package dev.interleave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateDiagramTest {
    private static final String MARKED = "penwidth=3";

    private static String dot(Model model, Options options, Property property) {
        Trace trace = Checker.check(model, options.withProperties(property))
                .result(property)
                .flatMap(PropertyResult::trace)
                .orElseThrow();
        return StateDiagram.of(model, options).toDot(trace);
    }

    private static List<String> edges(String dot) {
        return dot.lines().filter(line -> line.matches(" *s\\d+ -> .*")).toList();
    }

    private static List<String> markedNodes(String dot) {
        return dot.lines()
                .filter(line -> line.matches(" *s\\d+ \\[.*") && line.contains(MARKED))
                .toList();
    }

    /** Each thread is before its store, before its end, or has finished: a grid, which either reduction would shrink. */
    @Test
    void nothingIsReduced() {
        Model model = Model.of("grid.c", "int x; thread P(int i : 2) { x = 0; }");
        StateDiagram diagram = StateDiagram.of(model, Options.defaults());
        assertThat(diagram.states()).isEqualTo(3 * 3);
        assertThat(edges(diagram.toDot())).hasSize(2 * 2 * 3);
        assertThat(diagram.toDot()).containsOnlyOnce("peripheries=2").doesNotContain(MARKED);
    }

    /** Each thread leaves its remainder, tests, sets and enters. */
    @Test
    void aCounterexampleLeadsToTheBreach() {
        String dot = dot(Model.fromCatalogue("naive-flag"), Options.defaults(), Property.MUTUAL_EXCLUSION);
        assertThat(edges(dot)).filteredOn(edge -> edge.contains(MARKED)).hasSize(2 * 4);
        assertThat(markedNodes(dot))
                .filteredOn(node -> node.contains("mutual exclusion fails"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "tas-lock, STARVATION_FREEDOM, memory, sc",
        "tas-lock, STARVATION_FREEDOM, engine, reference",
        "polite-retry, PROGRESS, memory, sc"
    })
    void theDashedEdgesFormACycle(String name, Property property, String option, String value) {
        List<String[]> cycle =
                edges(dot(Model.fromCatalogue(name), Options.defaults().with(option, value), property)).stream()
                        .filter(edge -> edge.contains("dashed"))
                        .map(edge -> edge.strip().split(" ", -1))
                        .toList();
        assertThat(cycle.stream().map(words -> words[0]).distinct())
                .isNotEmpty()
                .hasSameElementsAs(cycle.stream().map(words -> words[2]).toList());
    }

    @Test
    void aRunIsFollowedThroughChoicesAndStoreBuffers() {
        Model model = Model.of("late.c", """
                int x;
                thread A { x = choose(1, 3); }
                thread B { assert(x != 2); }
                """);
        String dot = dot(model, Options.defaults().withMemory(MemoryModel.TSO), Property.ASSERTIONS);
        assertThat(edges(dot)).anyMatch(edge -> edge.contains("x = 2 reaches memory") && edge.contains(MARKED));
        assertThat(markedNodes(dot)).anyMatch(node -> node.contains("false: x != 2"));
    }

    @Test
    void aProgramGetsRoomForItsThreadsAndItsHeap() {
        Model model = Model.of("early.c", """
                #include <pthread.h>
                #include <stdlib.h>
                void *work(void *cell) { *(int *) cell = 1; return 0; }
                int main(void) {
                    pthread_t worker;
                    int *cell = malloc(sizeof *cell);
                    pthread_create(&worker, 0, work, cell);
                    free(cell);
                    pthread_join(worker, 0);
                }
                """);
        assertThat(markedNodes(dot(model, Options.defaults(), Property.DEFINED_BEHAVIOR)))
                .anyMatch(node -> node.contains("undefined: "));
    }

    @Test
    void sourceTextStaysText() {
        Model model = Model.of("a\"b.c", "int x;\nthread A {\n  x = 1; // \"]; \\N &lt; \u001b\n}");
        assertThat(StateDiagram.of(model, Options.defaults()).toDot())
                .startsWith("digraph \"a\\\"b\" {")
                .contains("[label=\"A: x = 1; // \\\"]; \\\\N &amp;lt; \\\\x1b\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int x; thread A { while (true) x++; } thread B { x = 0; } | more than 1,000 states
            thread A { choose(1, 30000); }                            | more than 20,000 steps
            thread A { atomic { choose(1, 9999); choose(1, 9999); } } | more than 20,000 steps
            """)
    void aLargeGraphIsRefused(String source, String reason) {
        assertThatThrownBy(() -> StateDiagram.of(Model.of("large.c", source), Options.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aRunOfAnotherModelIsRefused() {
        Trace trace = Checker.check(Model.fromCatalogue("naive-flag"))
                .result(Property.MUTUAL_EXCLUSION)
                .flatMap(PropertyResult::trace)
                .orElseThrow();
        StateDiagram peterson = StateDiagram.of(Model.fromCatalogue("peterson"), Options.defaults());
        assertThatThrownBy(() -> peterson.toDot(trace)).hasMessageContaining("not in this state graph");
    }
}
