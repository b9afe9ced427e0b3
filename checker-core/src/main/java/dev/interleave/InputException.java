package dev.interleave;

import dev.interleave.source.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A model, spec or option cannot be used. The message is written for the person who supplied it. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    /** A problem that has no place in a file, such as an option's value. */
    public InputException(String message) {
        super(message);
        this.diagnostics = List.of();
    }

    /** One or more problems in a file. */
    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /**
     * A name that is not one of those allowed. The message suggests the nearest, or else lists them all.
     *
     * @param kind what the name was meant to be, such as "property"
     */
    public static InputException unknownName(String kind, String typed, Collection<String> names) {
        String suggestion = Spelling.suggestion(typed, names);
        String help = suggestion.isEmpty() ? " Choose from: " + String.join(", ", names) + "." : suggestion;
        return new InputException("Unknown " + kind + " '" + typed + "'." + help);
    }

    /** The places at fault; empty if the problem is not in a file. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
