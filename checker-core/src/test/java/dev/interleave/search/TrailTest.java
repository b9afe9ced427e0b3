package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.CompiledStepper;
import dev.interleave.codegen.Plan;
import dev.interleave.compiler.Compiler;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.property.Examiner;
import dev.interleave.property.Finding;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrailTest {
    /** Each of three threads reads the count and writes it, and the invariant fails once all three have, in turn. */
    private static final String COUNTING = "int n; thread P(int i : 3) { n = n + 1; } invariant (n < 3);";

    @ParameterizedTest
    @CsvSource({"NONE, 1", "NONE, 20", "NONE, 1000000", "SYMMETRY, 1", "SYMMETRY, 1000000"})
    void findsAShortestRunHoweverFewLevelsItMayKeep(Reduction reduction, long mostWords) {
        Program program = Compiler.compile(
                        new SourceFile("n.c", COUNTING), Includes.none(), Map.of(), OptionalInt.empty())
                .program();
        Facts facts = new Facts(new Machine(program));
        Plan plan = new Plan(Plan.Detail.SAFETY, reduction, Set.of());
        try (Crew crew = new Crew(1)) {
            Search search = new Search(
                    facts, plan, new CompiledStepper(facts, plan), false, crew, new Resources(Optional.empty()));

            while (!search.isComplete()) {
                assertThat(search.advance()).isEmpty();
            }
            search.stop();

            StateGraph trail =
                    new Trail(search, mostWords).to(Sighting.FALSE_ASSERTION).orElseThrow();
            assertThat(trail.size()).isEqualTo(1 + 3 * 2);
            assertThat(new Examiner(facts, plan, trail, crew).examine(Property.ASSERTIONS))
                    .isInstanceOf(Finding.Violation.class);
        }
    }

    @Test
    void findsTheRunAfterAnotherSearchHasWidenedTheFields() {
        String growing =
                "long a, b, c; thread P { a = 1; for (int i = 0; i < 30; i++) { b = 3 * b + a; c = 3 * c + b % 7; } }"
                        + " invariant (a == 0);";
        Program program = Compiler.compile(
                        new SourceFile("n.c", growing), Includes.none(), Map.of(), OptionalInt.empty())
                .program();
        Facts facts = new Facts(new Machine(program));
        Plan plan = new Plan(Plan.Detail.SAFETY);
        try (Crew crew = new Crew(1)) {
            Search search = new Search(
                    facts, plan, new CompiledStepper(facts, plan), false, crew, new Resources(Optional.empty()));
            while ((search.sightings() & Sighting.FALSE_ASSERTION) == 0) {
                assertThat(search.advance()).isEmpty();
            }
            search.stop();
            Search further = search.again(false);
            while (!further.isComplete()) {
                assertThat(further.advance()).isEmpty();
            }
            assertThat(further.width()).isGreaterThan(search.width());

            StateGraph trail = new Trail(search, 1).to(Sighting.FALSE_ASSERTION).orElseThrow();
            assertThat(new Examiner(facts, plan, trail, crew).examine(Property.ASSERTIONS))
                    .isInstanceOf(Finding.Violation.class);
        }
    }
}
