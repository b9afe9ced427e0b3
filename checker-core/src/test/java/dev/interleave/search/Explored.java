package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.CompiledStepper;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Stepper;
import dev.interleave.property.Examiner;
import dev.interleave.property.Finding;
import dev.interleave.property.Witness;
import java.util.Optional;
import java.util.Set;

/** A search that has seen every state, under a plan that a test chooses. */
public record Explored(Facts facts, Plan plan, Search search) {
    public static final Plan EVERYTHING = new Plan(Plan.Detail.WAITING);

    /** On the reference engine, where each instruction is an edge. */
    public static Explored of(String source) {
        return of(Analyzed.facts(source), EVERYTHING);
    }

    /** On the compiled engine if the plan has a reduction. */
    public static Explored of(Facts facts, Plan plan) {
        return plan.reduction() == Reduction.NONE
                ? of(facts, plan, new ReferenceStepper(facts, plan), true, 1)
                : compiled(facts, plan, true, 1);
    }

    static Explored compiled(Facts facts, Plan plan, boolean keepsGraph, int workers) {
        return of(facts, plan, new CompiledStepper(facts, plan), keepsGraph, workers);
    }

    private static Explored of(Facts facts, Plan plan, Stepper stepper, boolean keepsGraph, int workers) {
        try (Crew crew = new Crew(workers)) {
            Search search = new Search(facts, plan, stepper, keepsGraph, crew, new Resources(Optional.empty()));
            while (!search.isComplete()) {
                assertThat(search.advance()).isEmpty();
            }
            return new Explored(facts, plan, search);
        }
    }

    public static Explored renaming(String source, int cap) {
        Facts facts = Analyzed.facts(source);
        return of(facts, EVERYTHING.withRenamed(Set.copyOf(facts.counters().families()), cap));
    }

    public StateGraph graph() {
        return search.graph();
    }

    public Finding examine(Property property) {
        try (Crew crew = new Crew(1)) {
            return new Examiner(facts, plan, graph(), crew).examine(property);
        }
    }

    public Witness violation(Property property) {
        Finding finding = examine(property);
        assertThat(finding).isInstanceOf(Finding.Violation.class);
        return ((Finding.Violation) finding).witness();
    }
}
