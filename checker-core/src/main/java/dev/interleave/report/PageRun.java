package dev.interleave.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.interleave.Step;
import dev.interleave.Trace;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A trace as the page steps through it: the rows of its table, none folded, each with what it does to the state. */
final class PageRun {
    /** How the witness of a waiting bound tells an entry that counts. */
    private static final Pattern OVERTAKE = Pattern.compile("enters ahead of (.+) \\(\\d+\\)");

    private final ObjectNode run = Json.object();
    private final ArrayNode rows = run.putArray("rows");

    /** The library has cells of its own, which no step mentions. */
    private final Set<String> mentioned = new HashSet<>();

    private PageRun() {}

    static ObjectNode of(Trace trace) {
        return new PageRun().describe(trace);
    }

    private ObjectNode describe(Trace trace) {
        trace.threads().forEach(run.putArray("threads")::add);
        List<Step> steps = trace.steps();
        int cycleStart = trace.cycleStart().orElse(steps.size());
        TraceRows.groups(steps.subList(0, cycleStart), false).forEach(this::addRow);
        if (trace.cycleStart().isPresent()) {
            run.put("cycleStart", rows.size());
        }
        TraceRows.groups(steps.subList(cycleStart, steps.size()), true).forEach(this::addRow);

        ArrayNode endings = run.putArray("endings");
        for (Trace.Ending ending : trace.endings()) {
            endings.add(row(TraceRows.row(ending, trace.threads().contains(ending.thread())), ending.file())
                    .put("line", ending.line())
                    .put("status", ending.text()));
        }
        ArrayNode waits = run.putArray("waitsFor");
        for (Trace.WaitsFor edge : trace.waitsFor()) {
            mentioned.add(edge.object());
            waits.add(JsonTrace.edge(edge));
        }
        ArrayNode initial = run.putArray("initial");
        trace.initial().forEach((cell, value) -> {
            if (mentioned.contains(cell)) {
                initial.addObject().put("cell", cell).put("value", value.text());
            }
        });
        return run;
    }

    private void addRow(TraceRows.Group group) {
        ObjectNode row = row(TraceRows.row(group), group.steps().get(0).file());
        rows.add(row);
        if (group.kind() == TraceRow.Kind.DETAIL) {
            row.put("continues", true);
        }
        if (group.steps().get(0).kind() == Step.Kind.FLUSH) {
            row.put("flush", true);
        }
        for (Step step : group.steps()) {
            addAccesses(step, row);
            addWaiting(step, row);
            step.events().forEach(event -> addEvent(event, row));
        }
        String printed = group.steps().stream().map(Step::printed).collect(Collectors.joining());
        if (!printed.isEmpty()) {
            row.put("printed", PageData.visibleApartFrom("\n", printed));
        }
    }

    private static ObjectNode row(TraceRow row, String file) {
        return Json.object()
                .put("thread", row.thread())
                .put("file", file)
                .put("line", row.line())
                .put("text", row.text())
                .put("note", row.note());
    }

    /** Only what reaches memory: the rest shows in the store buffer. */
    private void addAccesses(Step step, ObjectNode row) {
        for (Step.Read read : step.reads()) {
            mentioned.add(read.cell());
            if (!read.buffered()) {
                access(row, read.cell(), read.value());
            }
        }
        for (Step.Write write : step.writes()) {
            mentioned.add(write.cell());
            if (!write.buffered()) {
                access(row, write.cell(), write.after())
                        .put("before", write.before().text());
            }
        }
    }

    private static ObjectNode access(ObjectNode row, String cell, Step.Value value) {
        return row.withArrayProperty("accesses").addObject().put("cell", cell).put("value", value.text());
    }

    private void addWaiting(Step step, ObjectNode row) {
        for (Step.Queue queue : step.queues()) {
            mentioned.add(queue.object());
            row.withArrayProperty("queues").add(JsonTrace.queue(queue));
        }
        step.buffer().ifPresent(stores -> {
            ArrayNode buffer = row.putArray("buffer");
            stores.forEach(
                    store -> buffer.add(store.cell() + " = " + store.value().text()));
        });
    }

    private void addEvent(Step.Event event, ObjectNode row) {
        row.withArrayProperty("events").add(event.kind().id());
        Matcher overtake = OVERTAKE.matcher(event.text());
        if (event.kind() == Step.Event.Kind.ENTERS && overtake.matches()) {
            row.withArrayProperty("events").add("overtakes");
            run.put("overtaken", overtake.group(1));
        }
    }
}
