package dev.interleave.trace;

import dev.interleave.Step.Read;
import dev.interleave.Step.Write;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A read-write lock or barrier that a thread of a program waits for. The machine has neither: the library builds them
 * from structs, so they are known here by their fields.
 *
 * @param cell the struct's name for the whole run, up to where a field's would follow
 * @param name what the program calls it
 * @param quorum how many threads it needs, if it is a barrier
 */
record LibraryObject(String cell, String name, OptionalLong quorum) {
    private static final Pattern OF_LOCK = Pattern.compile("(.*)(\\.|->)(readers|writer)");
    private static final Pattern OF_BARRIER = Pattern.compile("(.*)(\\.|->)count");

    /** @param earlier what the blocked thread did before, which includes arriving at a barrier */
    static Optional<LibraryObject> awaitedIn(Machine machine, TriedMove blocked, List<Action> earlier) {
        if (!machine.program().hasMain()) {
            return Optional.empty();
        } else if (blocked.last().is(Opcode.BLOCK)) {
            return lastRead(
                            earlier.stream()
                                    .filter(action -> action.position()
                                            .equals(blocked.last().position())),
                            OF_BARRIER)
                    .map(count ->
                            of(count, OF_BARRIER, OptionalLong.of(count.value().number())));
        }
        return lastRead(
                        blocked.actions().stream()
                                .filter(action -> blocked.last().is(Opcode.AWAIT)),
                        OF_LOCK)
                .map(read -> of(read, OF_LOCK, OptionalLong.empty()));
    }

    private static Optional<Read> lastRead(Stream<Action> actions, Pattern field) {
        return actions.flatMap(action -> action.reads().stream())
                .filter(read -> field.matcher(read.cell()).matches())
                .reduce((earlier, later) -> later);
    }

    private static LibraryObject of(Read read, Pattern field, OptionalLong quorum) {
        return new LibraryObject(
                field.matcher(read.cell()).replaceFirst("$1$2"),
                field.matcher(read.name()).replaceFirst("$1"),
                quorum);
    }

    String verb() {
        return (quorum.isPresent() ? "waits at the barrier " : "waits for the read-write lock ") + name;
    }

    /** Those who have a read-write lock at the end of a run. */
    List<MachineThread> holders(Run run) {
        return Stream.concat(raisers(run, "writer").stream(), raisers(run, "readers").stream())
                .toList();
    }

    /** Why the wait does not end, to follow the place of the wait. */
    String state(Run run) {
        if (quorum.isPresent()) {
            return ", which needs " + quorum.getAsLong() + " threads";
        }
        List<String> names = holders(run).stream().map(run::nameWithFate).toList();
        return names.isEmpty()
                ? ""
                : ", held for " + (raisers(run, "writer").isEmpty() ? "reading" : "writing") + " by "
                        + English.list(names);
    }

    /** The threads that have raised a field more often than they have lowered it. */
    private List<MachineThread> raisers(Run run, String field) {
        String wanted = cell + field;
        List<MachineThread> raisers = new ArrayList<>();
        for (Action action : run.actions()) {
            for (Write write : action.writes()) {
                if (!write.cell().equals(wanted)
                        || !write.isChange()
                        || write.before().number() == Type.UNSET) {
                    continue;
                }
                if (write.after().number() > write.before().number()) {
                    raisers.add(action.thread());
                } else {
                    raisers.remove(action.thread());
                }
            }
        }
        return raisers.stream().distinct().toList();
    }
}
