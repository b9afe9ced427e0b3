package dev.interleave.source;

import dev.interleave.Diagnostic;
import dev.interleave.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the errors in some input, so that one pass over it reports them all. */
public final class Errors {
    public static final int MOST = 20;

    private record Line(String file, int number) {}

    private record Place(Line line, int column) {}

    private final Map<Place, Diagnostic> found = new LinkedHashMap<>();
    private final Set<String> messages = new HashSet<>();
    private final Set<Line> muted = new HashSet<>();

    private Errors() {}

    /**
     * Runs a reader that may recover from errors.
     *
     * @throws InputException with all that it recovered from, and the one that it did not
     */
    public static <T> T collect(Function<Errors, T> reader) {
        Errors errors = new Errors();
        T result;
        try {
            result = reader.apply(errors);
        } catch (InputException last) {
            if (errors.isEmpty()) {
                throw last;
            }
            errors.keep(last);
            throw errors.all();
        }
        errors.requireNone();
        return result;
    }

    /** Several errors as one, in the order of their places. */
    public static InputException together(List<InputException> several) {
        Errors errors = new Errors();
        several.forEach(errors::keep);
        return errors.all();
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Ends the reading if it has met an error, because what comes next needs sound input. */
    public void requireNone() {
        if (!isEmpty()) {
            throw all();
        }
    }

    /** Notes an error, unless its place has one. Throws it again if there is no going on after it. */
    public void add(InputException error) {
        if (error.diagnostics().isEmpty()) {
            throw error;
        }
        keep(error);
        if (found.size() > MOST) {
            throw all();
        }
    }

    /** The same, unless it has been said already: one wrong declaration shows at every use. */
    public void addOnce(InputException error) {
        if (found.size() > MOST || error.diagnostics().isEmpty() || messages.add(gist(error))) {
            add(error);
        }
    }

    private static String gist(InputException error) {
        // What follows the first sentence is advice, which depends on the names around.
        return error.diagnostics().get(0).message().split("\\. ", 2)[0].replaceFirst("\\.$", "");
    }

    /** Does something, and notes its error if it has one. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (InputException error) {
            add(error);
        }
    }

    /** Reads something; empty if it has an error, which is noted. */
    public <T> Optional<T> read(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (InputException error) {
            add(error);
            return Optional.empty();
        }
    }

    /** Drops any further error on this line, whose meaning is now a guess. */
    public void mute(Position position) {
        muted.add(line(position));
    }

    public boolean isMuted(Position position) {
        return muted.contains(line(position));
    }

    private static Line line(Position position) {
        return new Line(position.file().name(), position.line());
    }

    private void keep(InputException error) {
        for (Diagnostic diagnostic : error.diagnostics()) {
            Line line = new Line(diagnostic.file(), diagnostic.line());
            if (found.isEmpty() || !muted.contains(line)) {
                found.putIfAbsent(new Place(line, diagnostic.column()), diagnostic);
            }
        }
    }

    private InputException all() {
        List<String> files =
                found.values().stream().map(Diagnostic::file).distinct().toList();
        List<Diagnostic> sorted = new ArrayList<>(found.values());
        // What is said of a file as a whole comes last.
        sorted.sort(Comparator.comparing((Diagnostic each) -> each.line() == 0)
                .thenComparingInt(each -> files.indexOf(each.file()))
                .thenComparingInt(Diagnostic::line)
                .thenComparingInt(Diagnostic::column));
        if (sorted.size() > MOST) {
            String file = sorted.get(MOST).file();
            sorted.subList(MOST, sorted.size()).clear();
            sorted.add(new Diagnostic(
                    Diagnostic.Severity.ERROR, file, 0, 0, "There are more errors than these " + MOST + ".", ""));
        }
        return new InputException(sorted);
    }
}
