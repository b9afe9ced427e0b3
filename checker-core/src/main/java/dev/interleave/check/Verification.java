package dev.interleave.check;

import dev.interleave.Options;
import dev.interleave.PropertyResult;
import dev.interleave.analysis.Facts;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Room;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Shortage;
import dev.interleave.property.Witness;
import dev.interleave.search.Crew;
import dev.interleave.search.Limit;
import dev.interleave.search.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A whole check of one program. It starts again whenever a run needs more threads or blocks than there is room for. */
final class Verification {
    /** Sees each witness before it is told. */
    interface Review {

        void of(Witness witness, Machine searched, Machine told);
    }

    private final Program searched;
    private final Program told;
    private final Options options;
    private final Resources resources;
    private final Review review;
    private final Rehearsal rehearsal;
    /** What was found in a smaller room stands, should the next search not get as far. */
    private final List<PropertyResult> earlier = new ArrayList<>();

    /** Searches one program, and tells the witnesses on another that has the same steps and keeps more values. */
    Verification(Program searched, Program told, Options options, Resources resources, Review review) {
        this.searched = searched;
        this.told = told;
        this.options = options;
        this.resources = resources;
        this.review = review;
        rehearsal = Rehearsal.of(searched, Rules.of(options, false), resources);
    }

    /** Searches a program with all its values. */
    static Findings ofWhole(Program program, Options options, Resources resources) {
        return new Verification(program, program, options, resources, (witness, searched, told) -> {}).run();
    }

    Findings run() {
        try (Crew crew = new Crew(options.workers())) {
            Findings findings = Shortage.outgrowing(rehearsal.program().room(), room -> runWithin(room, crew));
            return findings.keeping(earlier);
        }
    }

    /** Those that were found, even if the review has ended the check. */
    List<PropertyResult> violations() {
        return List.copyOf(earlier);
    }

    private Findings runWithin(Room room, Crew crew) {
        Program program = searched.with(room);
        Optional<Limit> expiry = resources.expiry();
        if (expiry.isPresent()) {
            return Findings.none(program, options, expiry.get());
        }
        try {
            return refine(new Machine(program, Rules.of(options, false)), crew);
        } catch (OutOfMemoryError e) {
            return Findings.none(program, options, Limit.MEMORY);
        }
    }

    private Findings refine(Machine machine, Crew crew) {
        Machine telling = new Machine(told.with(machine.program().room()), machine.rules());
        Teller teller = new Teller(telling, witness -> review.of(witness, machine, telling));
        Answers answers = new Answers(machine, teller, Questions.of(searched, options));
        try {
            return new Refinement(new Setting(new Facts(machine), options, crew, resources), answers, rehearsal).run();
        } finally {
            // The latest come first, as they are the ones that the review remembers.
            earlier.addAll(0, answers.violations());
        }
    }
}
