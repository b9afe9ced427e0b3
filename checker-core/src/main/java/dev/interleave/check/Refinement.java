package dev.interleave.check;

import dev.interleave.Property;
import dev.interleave.analysis.Family;
import dev.interleave.check.Attempt.Recourse;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Machine;
import dev.interleave.search.Growth;
import dev.interleave.search.Limit;
import dev.interleave.search.Omission;
import dev.interleave.search.Revisions;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The searches of a check within one room. Most take one. Another follows if a fused instruction turns out to fail, if
 * a counter turns out to grow, or if renaming counters leaves a question open: first with larger caps, at last on real
 * integers.
 */
final class Refinement {
    private static final Set<Limit> TOO_LARGE = EnumSet.of(Limit.STATES, Limit.STATES_AFTER_VIOLATION, Limit.MEMORY);

    private final Setting setting;
    private final Answers answers;
    private final Rehearsal rehearsal;
    private Plan plan;
    /** The counters whose renaming has been given up. */
    private Set<Family> abandoned = Set.of();

    private long states;
    private long transitions;

    private Optional<Omission> omission = Optional.empty();
    private final Set<Integer> leftBlocked = new TreeSet<>();

    Refinement(Setting setting, Answers answers, Rehearsal rehearsal) {
        this.setting = setting;
        this.answers = answers;
        this.rehearsal = rehearsal;
        Set<Plan.Interest> interests =
                answers.open().contains(Property.RACE_FREEDOM) ? Set.of(Plan.Interest.RACES) : Set.of();
        plan = new Plan(Questions.detail(answers.open()), setting.reduction(), interests);
        plan = plan.renamingAlso(Growth.inRandomRun(setting.facts(), setting.resources()));
        plan = plan.withHope(rehearsal.ends()
                && plan.renamed().isEmpty()
                && !plan.sees(Plan.Detail.FAIRNESS)
                && !answers.awaitsConcurrency());
    }

    Findings run() {
        Optional<Limit> limit = searchWhileMemoryLasts();
        if (limit.filter(TOO_LARGE::contains).isPresent()
                && setting.resources().expiry().isEmpty()
                && setting.reducesOrder()
                && plan.sees(Plan.Detail.FAIRNESS)
                && answers.open().stream().anyMatch(Property::isSafety)) {
            // Safety alone can be reduced much further, so it may yet be settled.
            answers.giveUp(property -> !property.isSafety(), reason(limit));
            plan = plan.withDetail(Plan.Detail.SAFETY);
            limit = searchWhileMemoryLasts();
        }
        Machine machine = setting.facts().machine();
        return new Findings(
                machine.program(),
                Wording.leftBlocked(machine.program(), leftBlocked),
                answers.results(reason(limit)),
                answers.concurrency(),
                Wording.assumptions(machine.program(), machine.rules(), answers.unboundedCounters()),
                states,
                transitions,
                limit);
    }

    private String reason(Optional<Limit> limit) {
        if (limit.isEmpty() && setting.isSequential()) {
            return Wording.NO_THREAD;
        }
        String reason = Wording.stoppedBy(limit.orElse(Limit.MEMORY), states, setting.options(), omission, rehearsal);
        return abandoned.isEmpty() ? reason : Wording.exactValuesMatter(abandoned) + " " + reason;
    }

    private Optional<Limit> searchWhileMemoryLasts() {
        try {
            return search();
        } catch (OutOfMemoryError e) {
            // The search's tables are garbage by now, and what was settled stands.
            return Optional.of(Limit.MEMORY);
        }
    }

    private Optional<Limit> search() {
        while (true) {
            Attempt attempt = new Attempt(setting, answers, rehearsal, plan, recourse());
            Optional<Limit> limit;
            try {
                limit = attempt.run();
            } finally {
                states = attempt.search().states();
                transitions = attempt.search().transitions();
                omission = attempt.search().revisions().omissions().stream().findFirst();
                leftBlocked.addAll(attempt.search().revisions().abandoned());
            }
            if (limit.isPresent() || !revise(attempt)) {
                return limit;
            }
        }
    }

    private Recourse recourse() {
        if (!abandoned.isEmpty()) {
            return Recourse.NONE;
        }
        return plan.cap() < Plan.LARGEST_CAP ? Recourse.FINER_RENAMING : Recourse.REAL_INTEGERS;
    }

    /** Changes the plan, if there is reason and a way to. */
    private boolean revise(Attempt attempt) {
        Revisions revisions = attempt.search().revisions();

        if (attempt.needsRevision()) {
            plan = plan.withFailing(revisions.failing()).withHope(plan.hopeful() && !attempt.hopedInVain());
            plan = plan.renamingAlso(abandoned.isEmpty() ? revisions.outgrown() : Set.of());
        } else if (attempt.seesTooMuch()) {
            plan = plan.withDetail(Questions.detail(answers.open()));
        } else if (plan.renamed().isEmpty()) {
            return false;
        } else if (plan.cap() < Plan.LARGEST_CAP) {
            plan = plan.withRenamed(plan.renamed(), 2 * plan.cap());
            return !answers.areComplete();
        } else if (!answers.open().isEmpty()) {
            abandoned = plan.renamed();
            plan = plan.withRenamed(Set.of(), 0);
        } else {
            return false;
        }
        return true;
    }
}
