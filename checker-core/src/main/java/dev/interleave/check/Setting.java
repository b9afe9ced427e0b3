package dev.interleave.check;

import dev.interleave.Engine;
import dev.interleave.Options;
import dev.interleave.Reduction;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.CompiledStepper;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Stepper;
import dev.interleave.property.Examiner;
import dev.interleave.reduction.Independence;
import dev.interleave.search.Crew;
import dev.interleave.search.ReferenceStepper;
import dev.interleave.search.Resources;
import dev.interleave.search.Search;
import dev.interleave.search.StateGraph;

/** What stays the same from one {@link Attempt} to the next. */
record Setting(Facts facts, Options options, Crew crew, Resources resources) {
    Stepper stepper(Plan plan) {
        return options.engine() == Engine.REFERENCE
                ? new ReferenceStepper(facts, plan)
                : new CompiledStepper(facts, plan);
    }

    Search search(Plan plan, Stepper stepper, boolean keepsGraph) {
        return new Search(facts, plan, stepper, keepsGraph, crew, resources);
    }

    Examiner examiner(Plan plan, StateGraph graph) {
        return new Examiner(facts, plan, graph, crew);
    }

    /** The reference engine takes every step as it is. */
    Reduction reduction() {
        return options.engine() == Engine.REFERENCE ? Reduction.NONE : options.reduction();
    }

    boolean reducesOrder() {
        return reduction().includes(Reduction.POR)
                && Independence.appliesUnder(facts.machine().rules());
    }

    /** Whether it is a program that has not created a thread in any run so far. */
    boolean isSequential() {
        return facts.program().hasMain() && facts.program().threads().size() == 1;
    }
}
