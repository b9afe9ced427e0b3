package dev.interleave.spec;

import dev.interleave.Options;
import dev.interleave.source.Errors;
import dev.interleave.spec.JsonValue.Kind;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The {@code options} of a check. Each has the name and the type that it has in a JSON report. */
final class SpecOptions {
    private final Path spec;
    private Options options = Options.defaults();

    private SpecOptions(Path spec) {
        this.spec = spec;
    }

    static Options read(JsonValue json, Path spec) {
        SpecOptions reader = new SpecOptions(spec);
        return Errors.collect(errors -> {
            json.known("option", Options.names(), errors).forEach(option -> errors.attempt(() -> reader.read(option)));
            return reader.options;
        });
    }

    /** Those of a report, less its folders, which are not even looked for: its headers come with it. */
    static Options readWithoutFolders(JsonValue json) {
        json.allowOnly("option", Options.names());
        SpecOptions reader = new SpecOptions(Path.of(""));
        json.members().stream()
                .filter(option -> !option.name().equals("include"))
                .forEach(reader::read);
        return reader.options;
    }

    private void read(JsonValue option) {
        String name = option.name();
        switch (name) {
            case "define" -> option.members().forEach(macro -> add(name, macro.name() + "=" + macroText(macro), macro));
            case "include" -> option.elements().forEach(folder -> add(name, folder(folder), folder));
            case "args" ->
                option.elements()
                        .forEach(argument -> add(
                                name, argument.kind() == Kind.NUMBER ? argument.text() : argument.string(), argument));
            case "property" -> option.elements().forEach(property -> add(name, property.string(), property));
            default -> readScalar(option);
        }
    }

    private void readScalar(JsonValue option) {
        if (option.kind() == Kind.OBJECT || option.kind() == Kind.LIST || option.kind() == Kind.NULL) {
            throw option.wrongType("a single value");
        }
        add(option.name(), option.kind() == Kind.NUMBER ? plain(option.text()) : option.text(), option);
        Object value = options.toMap().get(option.name());
        option.require(value instanceof Number ? Kind.NUMBER : value instanceof Boolean ? Kind.BOOLEAN : Kind.STRING);
    }

    private void add(String name, String text, JsonValue place) {
        options = place.position().blame(() -> options.with(name, text));
    }

    /** 5e6 as 5000000, and 2.0 as 2. An exponent that no option could use is left for the option to refuse. */
    private static String plain(String number) {
        return number.matches("[^eE]*([eE][-+]?\\d{1,2})?")
                ? new BigDecimal(number).stripTrailingZeros().toPlainString()
                : number;
    }

    private static String macroText(JsonValue macro) {
        return switch (macro.kind()) {
            case STRING, NUMBER -> macro.text();
            case BOOLEAN -> Boolean.parseBoolean(macro.text()) ? "1" : "0";
            default -> throw macro.wrongType("a number or a string");
        };
    }

    private String folder(JsonValue json) {
        try {
            Path folder = spec.resolveSibling(json.string());
            if (!Files.isDirectory(folder)) {
                throw json.position().error("There is no folder '" + folder + "'.");
            }
            return folder.toString();
        } catch (InvalidPathException e) {
            throw json.wrongType("a path");
        }
    }
}
