package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.SearchControl;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OvertimeTest {
    @Test
    void aSearchInOvertimeGoesAsFarAsItsSightingAndNoFurther() {
        Facts facts = Analyzed.facts("int x, y; thread A { x = 1; assert(x == 0); } thread B { while (y < 99) y++; }");
        SearchControl control = SearchControl.silent();
        control.cancel();
        try (Crew crew = new Crew(1)) {
            Search search = new Search(
                            facts,
                            Explored.EVERYTHING,
                            new ReferenceStepper(facts, Explored.EVERYTHING),
                            true,
                            crew,
                            new Resources(Optional.empty(), control))
                    .inOvertimeFor(Sighting.FALSE_ASSERTION);
            while ((search.sightings() & Sighting.FALSE_ASSERTION) == 0 && !search.isComplete()) {
                assertThat(search.advance()).isEmpty();
            }

            assertThat(search.advance()).contains(Limit.INTERRUPT);
        }
    }
}
