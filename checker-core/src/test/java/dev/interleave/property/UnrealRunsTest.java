package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.analysis.Analyzed;
import dev.interleave.search.Crew;
import dev.interleave.search.Explored;
import org.junit.jupiter.api.Test;

/** Renaming adds runs. In these models b is raised five times and a twice, yet under a cap of 1 they may meet. */
class UnrealRunsTest {
    private static final String MODEL = """
            int a, b, met;
            bool ready;
            thread A { atomic { a++; b++; b++; b++; b++; b++; } atomic { a++; } ready = true; %s }
            thread B { await(ready); if (a == b) { %s } }""";

    @Test
    void concurrencyCountsOnlyRealRuns() {
        Explored explored = Explored.renaming(MODEL.formatted("critical {}", "critical {}"), 1);
        assertThat(explored.search().mostInside()).isEqualTo(2);

        try (Crew crew = new Crew(1)) {
            Examiner examiner = new Examiner(explored.facts(), explored.plan(), explored.graph(), crew);
            assertThat(examiner.reaches(1)).isTrue();
            assertThat(examiner.reaches(2)).isFalse();
        }
    }

    @Test
    void onlyARealEndingHasASchedule() {
        Explored explored = Explored.renaming(MODEL.formatted("", "met = -1;"), 1);
        int met = Analyzed.slotOf(explored.facts(), "met");

        try (Crew crew = new Crew(1)) {
            var endings = new Examiner(explored.facts(), explored.plan(), explored.graph(), crew)
                    .endings(state -> state.get(met));
            assertThat(endings).containsOnlyKeys(0L, -1L);
            assertThat(endings.get(0L).get()).isPresent();
            assertThat(endings.get(-1L).get()).isEmpty();
        }
    }
}
