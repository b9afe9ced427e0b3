package dev.interleave.check;

import dev.interleave.Outcome;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.search.Limit;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The ways in which a program's runs end.
 *
 * @param incomplete why there may be more
 * @param notes sentences about the runs that have no outcome
 */
public record OutcomeFindings(
        Program program,
        List<Outcome> outcomes,
        Optional<String> incomplete,
        List<String> notes,
        List<String> assumptions,
        long states,
        long transitions) {
    /** Those of a search that was stopped before it began. */
    static OutcomeFindings none(Program program, Rules rules, Limit limit) {
        return new OutcomeFindings(
                program,
                List.of(),
                Optional.of(Wording.stoppedAtOnce(limit)),
                List.of(),
                Wording.assumptions(program, rules, Set.of()),
                0,
                0);
    }
}
