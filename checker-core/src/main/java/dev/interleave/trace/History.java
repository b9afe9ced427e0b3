package dev.interleave.trace;

import dev.interleave.Step.Read;
import dev.interleave.Step.Write;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Says why a read gave the value that it gave. */
final class History {
    private final List<Action> actions;

    /** For each cell, the actions that gave it another value, by their index. */
    private final Map<String, NavigableMap<Integer, Action>> changes = new HashMap<>();

    History(List<Action> actions) {
        this.actions = actions;
        for (int index = 0; index < actions.size(); index++) {
            for (Write write : actions.get(index).writes()) {
                if (write.isChange()) {
                    changes.computeIfAbsent(write.cell(), cell -> new TreeMap<>())
                            .put(index, actions.get(index));
                }
            }
        }
    }

    /** The last action before {@code end} that gave a cell another value. */
    private Optional<Action> lastChange(String cell, int end) {
        return Optional.ofNullable(changes.get(cell))
                .map(byIndex -> byIndex.lowerEntry(end))
                .map(Map.Entry::getValue);
    }

    /** Who made the last change to the cell, if that gave it the value that was read. */
    Optional<MachineThread> setter(Read read) {
        return lastChange(read.cell(), actions.size())
                .filter(writer -> written(writer, read.cell()).after().equals(read.value()))
                .map(Action::thread);
    }

    /** Such as "set by P[1] at line 6", for a read just before action {@code end}. */
    String origin(Read read, int end) {
        return read.buffered()
                ? "from its own store buffer"
                : lastChange(read.cell(), end)
                        .map(writer -> "set by " + writer.thread().name() + " at " + English.line(writer))
                        .orElse(read.value().number() == Type.UNSET ? "never set" : "its initial value");
    }

    /** Tells of a thread's last read, from {@code from} on, that missed a store still in another thread's buffer. */
    Optional<String> staleRead(MachineThread reader, int from) {
        List<Action> pending = new ArrayList<>();
        Optional<String> found = Optional.empty();
        for (int index = 0; index < actions.size(); index++) {
            Action action = actions.get(index);
            if (!action.isStep() && !action.writes().isEmpty()) {
                Run.takeStore(pending, action);
            } else if (action.isBuffered()) {
                pending.add(action);
            }
            for (Read read : index >= from && action.isBy(reader) ? action.reads() : List.<Read>of()) {
                for (Action store : pending) {
                    Write write = store.writes().get(0);
                    if (!store.isBy(reader)
                            && write.cell().equals(read.cell())
                            && !write.after().equals(read.value())) {
                        found = Optional.of(
                                reader.name() + " read " + English.equation(read) + " at " + English.line(action)
                                        + " while " + store.thread().name() + "'s store of "
                                        + write.after().text() + " at "
                                        + English.line(store) + " was still in its buffer");
                    }
                }
            }
        }
        return found;
    }

    /**
     * Tells of the last read by one thread that came too early to see a write by another. Only actions from the given
     * indexes on count.
     */
    Optional<String> earlyRead(MachineThread reader, int readsFrom, MachineThread writer, int writesFrom) {
        Map<String, Action> nextWriter = new HashMap<>();
        for (int index = actions.size() - 1; index >= readsFrom; index--) {
            Action action = actions.get(index);
            if (action.isStep() && action.isBy(writer) && index >= writesFrom) {
                action.writes().forEach(write -> nextWriter.put(write.cell(), action));
            }
            for (Read read : action.isBy(reader) ? action.reads() : List.<Read>of()) {
                Action later = nextWriter.get(read.cell());
                if (later != null && !written(later, read.cell()).after().equals(read.value())) {
                    return Optional.of(readBefore(action, read, later));
                }
            }
        }
        return Optional.empty();
    }

    /** Tells of the last time that a thread read a cell, another changed it, and the first wrote it unawares. */
    Optional<String> lostUpdate(String cell) {
        Map<Integer, Action> lastRead = new HashMap<>();
        Map<Integer, Action> missed = new HashMap<>();
        Optional<String> found = Optional.empty();
        for (Action action : actions) {
            int thread = action.thread().number();
            if (action.reads().stream()
                    .anyMatch(read -> !read.buffered() && read.cell().equals(cell))) {
                lastRead.put(thread, action);
                missed.remove(thread);
            }
            if (action.isBuffered()
                    || action.writes().stream().noneMatch(write -> write.cell().equals(cell))) {
                continue;
            }
            Action reading = lastRead.remove(thread);
            Action overwritten = missed.remove(thread);
            Write write = written(action, cell);
            if (reading != null && overwritten != null) {
                found = Optional.of(readBefore(reading, read(reading, cell), overwritten) + ", and then wrote "
                        + write.after().text() + " over it");
            }
            if (write.isChange()) {
                lastRead.keySet().forEach(other -> missed.put(other, action));
            }
        }
        return found;
    }

    private static String readBefore(Action reading, Read read, Action writing) {
        return reading.thread().name() + " read " + English.equation(read) + " at " + English.line(reading) + " before "
                + writing.thread().name() + " wrote "
                + written(writing, read.cell()).after().text() + " at " + English.line(writing);
    }

    private static Read read(Action action, String cell) {
        return action.reads().stream()
                .filter(read -> read.cell().equals(cell))
                .findFirst()
                .orElseThrow();
    }

    private static Write written(Action action, String cell) {
        return action.writes().stream()
                .filter(write -> write.cell().equals(cell))
                .findFirst()
                .orElseThrow();
    }
}
