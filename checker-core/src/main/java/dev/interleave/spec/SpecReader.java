package dev.interleave.spec;

import dev.interleave.Options;
import dev.interleave.source.Errors;
import dev.interleave.source.SourceFiles;
import dev.interleave.source.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a spec file. Whatever it does not know is an error, so that a typo cannot pass as a check. */
public final class SpecReader {
    private static final int FORMAT = 1;
    private static final List<String> SPEC_KEYS = List.of("format", "checks", "$schema");
    private static final List<String> CHECK_KEYS = List.of("model", "options", "expect");

    private SpecReader() {}

    /** The checks, as far as they can be read. What is wrong with them is added to {@code errors}. */
    public static List<Entry> read(Path file, Errors errors) {
        JsonValue spec = JsonReader.read(SourceFiles.read(file), "a spec");
        // First, since a newer format may well have keys that this one lacks.
        spec.member("format").ifPresent(SpecReader::requireKnownFormat);
        spec.known("key", SPEC_KEYS, errors);
        spec.requiredMember("format", SPEC_KEYS, errors);
        errors.attempt(() -> spec.member("$schema").ifPresent(schema -> schema.require(JsonValue.Kind.STRING)));
        Optional<JsonValue> checks = spec.requiredMember("checks", SPEC_KEYS, errors);
        if (checks.isPresent() && checks.get().elements().isEmpty()) {
            throw checks.get().position().error("This spec has no checks.");
        }
        List<Entry> entries = new ArrayList<>();
        for (JsonValue check : checks.map(JsonValue::elements).orElse(List.of())) {
            errors.attempt(() -> entry(file, check, errors).ifPresent(entries::add));
        }
        return entries;
    }

    static void requireKnownFormat(JsonValue format) {
        if (format.integer() > FORMAT) {
            throw format.position()
                    .error("Format " + format.text() + " needs a newer interleave. This one reads format " + FORMAT
                            + ".");
        }
        if (format.integer() < FORMAT) {
            throw format.wrongType(Integer.toString(FORMAT));
        }
    }

    private static Optional<Entry> entry(Path file, JsonValue check, Errors errors) {
        check.known("key", CHECK_KEYS, errors);
        Optional<Word> model = check.requiredMember("model", CHECK_KEYS, errors)
                .flatMap(json -> errors.read(() -> new Word(json.string(), json.position())));
        Options options = check.member("options")
                .flatMap(json -> errors.read(() -> SpecOptions.read(json, file)))
                .orElse(Options.defaults());
        Optional<Expectations> expectations = check.requiredMember("expect", CHECK_KEYS, errors)
                .flatMap(json -> errors.read(() -> Expectations.read(json, options.properties())));
        return model.flatMap(word -> expectations.map(expected -> new Entry(file, word, options, expected)));
    }
}
