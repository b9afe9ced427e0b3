package dev.interleave.trace;

import dev.interleave.Step.Read;
import dev.interleave.machine.MachineThread;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Pieces of English that the explanations share. */
final class English {
    private static final int LONGEST_LIST = 6;

    private English() {}

    /** "a", "a and b", "a, b and c"; a long list ends in "and 5 more". */
    static String list(Collection<String> all) {
        List<String> items = new ArrayList<>(all);
        if (items.size() > LONGEST_LIST) {
            items.subList(LONGEST_LIST - 1, items.size()).clear();
            items.add((all.size() - items.size()) + " more");
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String names(Collection<MachineThread> threads) {
        return list(threads.stream().map(MachineThread::name).toList());
    }

    /** The names, and the form of the verb that agrees with them. */
    static String clause(Collection<MachineThread> threads, String singular, String plural) {
        return names(threads) + " " + (threads.size() == 1 ? singular : plural);
    }

    static String times(long count) {
        return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
    }

    /** "line 7", with the file if it is not the one that the thread starts in. */
    static String line(MachineThread thread, Position position) {
        String file = position.file().name();
        boolean own = file.equals(thread.routine().position().file().name());
        return "line " + position.line() + (own ? "" : " of " + file.substring(file.lastIndexOf('/') + 1));
    }

    static String line(Action action) {
        return line(action.thread(), action.position());
    }

    static String equation(Read read) {
        return read.name() + " = " + read.value().text();
    }

    static String equations(Collection<Read> reads) {
        return list(reads.stream().map(English::equation).distinct().toList());
    }
}
