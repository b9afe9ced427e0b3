package dev.interleave.specs.fuzz;

import dev.interleave.InputException;
import dev.interleave.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The project's own files, and the text blocks of its tests, as material for fuzzing. */
final class Samples {
    private static final int LONGEST = 12_000;
    private static final Pattern TEXT_BLOCK = Pattern.compile("(?s)\"\"\"\n(.*?)\"\"\"");
    private static final Pattern ROUTINE = Pattern.compile("(?m)^\\.(thread|main)");
    private static final Pattern DEFINITION = Pattern.compile("(?m)^(thread |int main|#define)");
    private static final Pattern CHECK = Pattern.compile("(?m)\\{\"model\".*\n.*}}(?=,?$)");
    private static final List<String> FOLDERS = List.of("algorithms", "checker-core/src/test", "cli/src/test", "specs");

    private Samples() {}

    static Stream<String> c() {
        return Stream.concat(files(".c"), textBlocks().filter(DEFINITION.asPredicate()))
                .filter(Samples::isShort);
    }

    static Stream<String> assembly() {
        return Stream.concat(
                textBlocks().filter(ROUTINE.asPredicate()), ofModels(2, model -> model.assembly(Target.BRIEFLY)));
    }

    static Stream<String> specs() {
        // A long spec is the same few things over and over, so each check also makes a spec of its own.
        Stream<String> checks = files(".json")
                .flatMap(json -> CHECK.matcher(json).results())
                .map(check -> "{\"format\": 1, \"checks\": [\n" + check.group() + "\n]}");
        return Stream.of(checks, files(".json"), textBlocks())
                .flatMap(texts -> texts)
                .filter(text -> text.contains("\"checks\"") && isShort(text));
    }

    /** What is made from every n-th model, where that can be done. */
    static Stream<String> ofModels(int n, Function<Model, String> export) {
        List<String> models = c().toList();
        return Stream.iterate(0, index -> index < models.size(), index -> index + n)
                .flatMap(index -> {
                    try {
                        return Stream.of(export.apply(Model.of("m.c", models.get(index))));
                    } catch (InputException wrongOnPurpose) {
                        return Stream.empty();
                    }
                })
                .filter(text -> text.length() <= 2 * LONGEST);
    }

    private static boolean isShort(String text) {
        return text.length() <= LONGEST;
    }

    private static Stream<String> textBlocks() {
        return files(".java")
                .flatMap(java -> TEXT_BLOCK.matcher(java).results())
                .map(block -> block.group(1).stripIndent().replace("\\\\", "\\"));
    }

    private static Stream<String> files(String ending) {
        return FOLDERS.stream()
                .flatMap(folder -> walk(Path.of("..", folder)).stream())
                .filter(file -> file.toString().endsWith(ending))
                .map(file -> Model.load(file).source());
    }

    private static List<Path> walk(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !folder.relativize(file).startsWith("target"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
