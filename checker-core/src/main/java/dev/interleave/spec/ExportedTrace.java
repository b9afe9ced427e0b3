package dev.interleave.spec;

import dev.interleave.Trace;
import dev.interleave.machine.Heap;
import dev.interleave.machine.Program;
import dev.interleave.spec.JsonValue.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** What a replay takes from a trace in a report. It works out the rest again. */
public record ExportedTrace(List<ExportedStep> steps, OptionalInt cycleStart, Trace.Room room) {
    static ExportedTrace read(JsonValue json) {
        json.allowOnly("key", List.of("room", "initial", "steps", "cycleStart", "endings", "waitsFor"));
        JsonValue start = json.requiredMember("cycleStart");
        return new ExportedTrace(
                json.requiredMember("steps").elements().stream()
                        .map(ExportedStep::read)
                        .toList(),
                start.kind() == Kind.NULL
                        ? OptionalInt.empty()
                        : OptionalInt.of(start.integerFrom(0, Integer.MAX_VALUE)),
                json.member("room").map(ExportedTrace::readRoom).orElse(Trace.Room.NONE));
    }

    private static Trace.Room readRoom(JsonValue json) {
        Map<String, Integer> threads = new LinkedHashMap<>();
        for (JsonValue routine : json.requiredMember("threads").members()) {
            threads.put(routine.name(), routine.integerFrom(0, Program.MAX_THREADS));
        }
        List<Trace.Pool> pools = json.requiredMember("pools").elements().stream()
                .map(pool -> new Trace.Pool(
                        pool.requiredMember("blocks").integerFrom(1, Heap.MOST_BLOCKS),
                        pool.requiredMember("elements").integerFrom(1, Heap.MOST_CELLS)))
                .toList();
        return new Trace.Room(threads, pools);
    }
}
