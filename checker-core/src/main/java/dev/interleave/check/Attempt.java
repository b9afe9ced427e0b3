package dev.interleave.check;

import dev.interleave.Property;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Stepper;
import dev.interleave.search.Limit;
import dev.interleave.search.Search;
import java.util.Optional;
import java.util.Set;

/** One search under one plan, examined as its {@link Budget} says, until it ends or calls for another plan. */
final class Attempt {
    /** What is left to try if counters get in the way. */
    enum Recourse {
        /** Renaming more families, or with a larger cap. */
        FINER_RENAMING,
        REAL_INTEGERS,
        NONE
    }

    private final Setting setting;
    private final Answers answers;
    private final Budget budget;
    private final Plan plan;
    private final Recourse recourse;
    private final Search search;
    private final Examination examination;

    Attempt(Setting setting, Answers answers, Rehearsal rehearsal, Plan plan, Recourse recourse) {
        this.setting = setting;
        this.answers = answers;

        this.plan = plan;
        this.recourse = recourse;
        Stepper stepper = setting.stepper(plan);
        search = setting.search(
                plan, stepper, plan.hopeful() || answers.open().stream().anyMatch(Questions::needsGraph));
        examination = new Examination(setting, answers, plan, stepper, search);
        budget = new Budget(setting, rehearsal, plan, search, answers.awaitsLongestWait());
    }

    /** Searches until nothing is left to do under this plan, and gives the limit that stopped it, if one did. */
    Optional<Limit> run() {
        while (true) {
            if (budget.isLarge()) {
                setting.resources().endOvertime();
            }
            Optional<Limit> limit = search.advance();
            if (needsRevision()) {
                // Where a fused instruction failed, the graph lacks a step. A counter that grew leaves it right.
                return limit.isPresent() && search.revisions().failing().isEmpty() ? conclude(limit) : limit;
            }
            examination.followConcurrency();
            limit = search.isComplete() ? limit : limit.or(this::stateLimit);
            if (search.isComplete() || limit.isPresent()) {
                return conclude(limit);
            }
            examination.examine(due());
            if (answers.areComplete() || givesUpInDoubt() || seesTooMuch() || hopedInVain()) {
                return Optional.empty();
            }
            limit = examination.lacksMemory() ? Optional.of(Limit.MEMORY) : stateLimit();
            if (limit.isPresent()) {
                return conclude(limit);
            }
        }
    }

    private Optional<Limit> conclude(Optional<Limit> limit) {
        search.stop();
        examination.examine(limit.equals(Optional.of(Limit.FIRST_VIOLATION)) ? Set.of() : answers.open());
        if (hopedInVain()) {
            // Threads that never let another move are likely to be deadlocked, which only the next search can show.
            setting.resources().allowOvertime();
            return setting.resources().expiry();
        } else if (examination.lacksMemory()) {
            return Optional.of(Limit.MEMORY);
        }
        examination.weighConcurrency();
        boolean refinable = recourse != Recourse.NONE && (!examination.doubts().isEmpty() || mayFallShortByRenaming());
        return refinable ? limit : limit.or(search::shortfall);
    }

    /** A buffer may fill, or a sample be taken, only in a run that the renaming has added. A small search is worth refining. */
    private boolean mayFallShortByRenaming() {
        return !plan.renamed().isEmpty() && recourse == Recourse.FINER_RENAMING && budget.isSmall();
    }

    boolean hopedInVain() {
        return examination.hopedInVain();
    }

    boolean needsRevision() {
        return hopedInVain()
                || !search.revisions().failing().isEmpty()
                || (recourse != Recourse.NONE && !search.revisions().outgrown().isEmpty());
    }

    /** Whether a large search is left with only such questions as a smaller one can answer. */
    boolean seesTooMuch() {
        return setting.reducesOrder()
                && !search.isComplete()
                && budget.isLarge()
                && !answers.open().isEmpty()
                && Questions.detail(answers.open()).compareTo(plan.detail()) < 0;
    }

    /** A violation in a single state is looked at as soon as it is seen; the rest only now and then. */
    private Set<Property> due() {
        Set<Property> due = answers.open();
        if (!budget.grantsLook()) {
            due.removeIf(property -> (search.sightings() & Questions.sighting(property)) == 0);
        }
        due.removeAll(examination.doubts());
        return due;
    }

    private Optional<Limit> stateLimit() {
        boolean mayBeEndless =
                recourse == Recourse.NONE && !search.revisions().outgrown().isEmpty();
        return budget.passed(answers.hasViolation(), mayBeEndless);
    }

    private boolean givesUpInDoubt() {
        Set<Property> doubts = examination.doubts();
        return !doubts.isEmpty()
                && (doubts.containsAll(answers.open()) || budget.isSpentInDoubt(recourse == Recourse.FINER_RENAMING));
    }

    Search search() {
        return search;
    }
}
