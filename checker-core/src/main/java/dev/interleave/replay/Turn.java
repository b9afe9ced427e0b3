package dev.interleave.replay;

import dev.interleave.InputException;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.source.Lookalikes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One step of a schedule that a user has written.
 *
 * @param text as it was written, without its repeat count
 * @param index which of the routine's threads takes it
 */
record Turn(String text, Routine routine, int index, Move.Kind kind, List<Integer> choices) {
    private static final int MOST_TURNS = 100_000;
    private static final Pattern ITEM =
            Pattern.compile("(?<text>(?<name>[^:*]+)(?::(?<kind>flush|wake|crash))?(?<choices>(?::\\d{1,9}){0,64}))"
                    + "(?:\\*(?<count>[1-9]\\d{0,8}))?");
    private static final Map<String, Move.Kind> KINDS =
            Map.of("flush", Move.Kind.FLUSH, "wake", Move.Kind.SPURIOUS_WAKEUP, "crash", Move.Kind.CRASH);

    private record Actor(Routine routine, int index) {}

    /** Reads a list such as {@code A,B*2,A:1,B:flush}. */
    static List<Turn> parse(String schedule, Program program) {
        List<Turn> turns = new ArrayList<>();
        String items = Lookalikes.stripped(schedule);
        for (String item : items.isEmpty() ? new String[0] : items.split("\\s*,\\s*|\\s+", -1)) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches()) {
                throw malformed(item);
            }
            Move.Kind kind = KINDS.getOrDefault(String.valueOf(parts.group("kind")), Move.Kind.STEP);
            List<Integer> choices = Arrays.stream(parts.group("choices").split(":", -1))
                    .skip(1)
                    .map(Integer::valueOf)
                    .toList();
            if (kind != Move.Kind.STEP && choices.size() > (kind == Move.Kind.FLUSH ? 1 : 0)) {
                throw malformed(item);
            }
            int count = parts.group("count") == null ? 1 : Integer.parseInt(parts.group("count"));
            if (count > MOST_TURNS - turns.size()) {
                throw new InputException("A schedule can have at most " + MOST_TURNS + " steps.");
            }
            Actor actor = actor(parts.group("name"), program);
            turns.addAll(Collections.nCopies(
                    count, new Turn(parts.group("text"), actor.routine, actor.index, kind, choices)));
        }
        return turns;
    }

    private static InputException malformed(String item) {
        return new InputException("'" + item + "' is not a step of a schedule. Write a thread's name, such as A, or A*3"
                + " for three steps, A:1 for a choice, A:flush, A:wake or A:crash.");
    }

    /** {@code P0} stands for {@code P[0]}, which a shell may want quoted, unless a thread has that very name. */
    private static Actor actor(String name, Program program) {
        List<String> names = new ArrayList<>();
        List<String> suggested = new ArrayList<>();
        List<Actor> actors = new ArrayList<>();
        for (MachineThread thread : program.threads()) {
            names.add(thread.name());
            suggested.add(thread.name());
            actors.add(new Actor(thread.routine(), thread.index()));
        }
        for (Routine routine : program.routines()) {
            if (routine.kind() == Routine.Kind.SPAWNED) {
                suggested.add(routine.name() + "[0]");
                for (int index = -1; index < Program.MAX_THREADS; index++) {
                    names.add(routine.name() + (index < 0 ? "" : "[" + index + "]"));
                    actors.add(new Actor(routine, Math.max(0, index)));
                }
            }
        }
        int found = names.contains(name)
                ? names.indexOf(name)
                : names.stream()
                        .map(it -> it.replaceAll("[\\[\\]]", ""))
                        .toList()
                        .indexOf(name);
        if (found < 0) {
            throw InputException.unknownName("thread", name, suggested);
        }
        return actors.get(found);
    }

    /** Empty if the program has no room for such a thread, so that none has been started. */
    Optional<MachineThread> thread(Program program) {
        return program.threads().stream()
                .filter(thread -> thread.routine().equals(routine) && thread.index() == index)
                .findFirst();
    }
}
