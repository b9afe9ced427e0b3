package dev.interleave.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.interleave.Step;
import dev.interleave.Trace;

/** A trace as JSON: every machine instruction, with what is needed to take it again. */
public final class JsonTrace {
    private JsonTrace() {}

    static ObjectNode of(Trace trace) {
        ObjectNode node = Json.object();
        if (!trace.room().equals(Trace.Room.NONE)) {
            node.set("room", room(trace.room()));
        }
        trace.initial()
                .forEach((cell, value) -> node.withObjectProperty("initial").put(cell, value.number()));
        ArrayNode steps = node.putArray("steps");
        trace.steps().forEach(step -> steps.add(step(step)));
        trace.cycleStart().ifPresentOrElse(start -> node.put("cycleStart", start), () -> node.putNull("cycleStart"));
        trace.endings().forEach(ending -> node.withArrayProperty("endings").add(ending(ending)));
        trace.waitsFor().forEach(edge -> node.withArrayProperty("waitsFor").add(edge(edge)));
        return node;
    }

    /** Apart from {@code changes}, a part that is empty is left out, and so is the kind of an instruction. */
    public static ObjectNode step(Step step) {
        ObjectNode node =
                place(step.thread(), step.file(), step.line(), step.source()).put("instruction", step.instruction());
        if (step.kind() != Step.Kind.INSTRUCTION) {
            node.put("kind", step.kind().id());
        }
        if (step.continues()) {
            node.put("continues", true);
        }
        step.choices().forEach(choice -> node.withArrayProperty("choices").add(choice));
        for (Step.Read read : step.reads()) {
            node.withObjectProperty("reads").put(read.cell(), read.value().number());
        }
        ObjectNode changes = node.putObject("changes");
        for (Step.Write change : step.changes()) {
            changes.put(change.cell(), change.after().number());
            node.withObjectProperty("before").put(change.cell(), change.before().number());
        }
        step.result()
                .ifPresent(result -> node.putObject("result")
                        .put(result.register(), result.value().number()));
        step.queues().forEach(queue -> node.withArrayProperty("queues").add(queue(queue)));
        step.buffer().ifPresent(stores -> {
            ArrayNode buffer = node.putArray("buffer");
            stores.forEach(store -> buffer.addObject()
                    .put("cell", store.cell())
                    .put("value", store.value().number()));
        });
        if (!step.printed().isEmpty()) {
            node.put("printed", step.printed());
        }
        for (Step.Event event : step.events()) {
            node.withArrayProperty("events")
                    .addObject()
                    .put("kind", event.kind().id())
                    .put("text", event.text());
        }
        return node;
    }

    private static ObjectNode room(Trace.Room room) {
        ObjectNode node = Json.object();
        node.set("threads", Json.of(room.threads()));
        ArrayNode pools = node.putArray("pools");
        room.pools()
                .forEach(pool -> pools.addObject().put("blocks", pool.blocks()).put("elements", pool.elements()));
        return node;
    }

    static ObjectNode queue(Step.Queue queue) {
        ObjectNode node = Json.object().put("object", queue.object());
        queue.holder().ifPresent(holder -> node.put("holder", holder));
        queue.waiting().forEach(node.putArray("waiting")::add);
        return node;
    }

    static ObjectNode edge(Trace.WaitsFor edge) {
        ObjectNode node = Json.object().put("waiter", edge.waiter()).put("object", edge.object());
        edge.holders().forEach(node.putArray("holders")::add);
        edge.signallers().forEach(node.putArray("signallers")::add);
        return node;
    }

    private static ObjectNode ending(Trace.Ending ending) {
        return place(ending.thread(), ending.file(), ending.line(), ending.source())
                .put("text", ending.text());
    }

    private static ObjectNode place(String thread, String file, int line, String source) {
        return Json.object()
                .put("thread", thread)
                .put("file", file)
                .put("line", line)
                .put("source", source);
    }
}
