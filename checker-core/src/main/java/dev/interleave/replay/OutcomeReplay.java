package dev.interleave.replay;

import dev.interleave.InputException;
import dev.interleave.Options;
import dev.interleave.Outcome;
import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Slice;
import dev.interleave.check.Projection;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Move;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Program;
import dev.interleave.machine.Slots;
import dev.interleave.property.Refutation;
import dev.interleave.property.Replay;
import dev.interleave.report.OutcomeText;
import dev.interleave.spec.ExportedReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Confirms the outcomes of an exported report, on the slice that an {@link dev.interleave.check.OutcomeSearch} for their names uses. */
public final class OutcomeReplay {
    private final List<ExportedReport.Outcome> listed;
    private final List<String> shown;
    private final List<Integer> cells;
    private final Stage stage;

    public OutcomeReplay(Program program, Options options, List<ExportedReport.Outcome> listed) {
        this.listed = listed;
        Projection all = Projection.of(program, options, List.of());
        Set<String> names =
                listed.isEmpty() ? all.names() : listed.get(0).values().keySet();
        shown = names.equals(all.names()) ? List.of() : List.copyOf(names);
        Projection projection;
        try {
            projection = shown.isEmpty() ? all : Projection.of(program, options, shown);
        } catch (InputException unknown) {
            throw new Refutation("its outcomes name a variable that the model does not have");
        }
        cells = projection.cells();
        stage = new Stage(
                program.hasMain()
                        ? Slice.of(projection.machine(), Slice.Keeping.FAILURES, cells)
                                .told()
                        : program,
                projection.machine().rules());
    }

    /** The names that give these outcomes; none if that is the default. */
    public List<String> shown() {
        return shown;
    }

    /** The outcomes with their traces worked out again. Throws a {@link Refutation} if one does not follow. */
    public List<Outcome> confirm() {
        List<Outcome> confirmed = new ArrayList<>();
        for (ExportedReport.Outcome stated : listed) {
            try {
                TraceReplay replay = new TraceReplay(stated.trace(), stage);
                replay.requireFinite();
                confirmed.add(replay.on((facts, moves) -> outcome(stated.values(), replay, facts, moves)));
            } catch (Refutation refutation) {
                throw new Refutation("in the trace for outcome " + (confirmed.size() + 1) + ", " + refutation.reason());
            }
        }
        return confirmed;
    }

    private Outcome outcome(Map<String, Object> stated, TraceReplay steps, Facts facts, List<Move> moves) {
        Replay replay = new Replay(facts, new Plan(Plan.Detail.SAFETY));
        moves.forEach(replay::take);
        if (replay.hasFailed() || !replay.hasEnded()) {
            throw new Refutation("the run does not end");
        }
        Projection projection = new Projection(facts.machine(), cells);
        Projection.Reading reading = projection.read(replay.state());
        List<Long> values = new ArrayList<>(reading.values());
        for (int i = 0; i < cells.size(); i++) {
            // The address of a heap block depends on the room that the search had, which may be less than the trace's.
            if (stated.get(facts.machine().slots().cellName(cells.get(i))) instanceof Long address
                    && facts.heapPointers().mayBeIn(cells.get(i))
                    && isOnHeap(facts.machine().slots(), address)
                    && isOnHeap(facts.machine().slots(), values.get(i))
                    && Pointer.offset(address) == Pointer.offset(values.get(i))) {
                values.set(i, address);
            }
        }
        Outcome outcome = projection.outcome(new Projection.Reading(values, reading.output()), steps.trace());
        if (!outcome.toMap().equals(stated)) {
            throw new Refutation("the run ends with " + OutcomeText.describe(outcome.toMap()) + ", and the report has "
                    + OutcomeText.describe(stated));
        }
        return outcome;
    }

    private static boolean isOnHeap(Slots slots, long pointer) {
        int object = Pointer.object(pointer);
        return object >= 0
                && object < slots.blocks().size()
                && slots.blocks().get(object).variable().isPool();
    }
}
