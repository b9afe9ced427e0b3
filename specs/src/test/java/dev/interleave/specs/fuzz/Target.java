package dev.interleave.specs.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interleave.Checker;
import dev.interleave.Engine;
import dev.interleave.InputException;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.Replayer;
import dev.interleave.Report;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Errors;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import dev.interleave.source.SourceFiles;
import dev.interleave.spec.SpecReader;
import dev.interleave.syntax.Parser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The readers that are fuzzed. Whatever a text names, none of them reads a file of the machine. */
enum Target {
    /** With the parser, but without the compiler, which makes it fast. */
    PREPROCESSOR,
    MODEL,
    ASSEMBLY,
    SPEC,
    REPORT;

    static final Options BRIEFLY =
            Options.defaults().withMaxStates(40).withWorkers(1).withTimeout(Duration.ofMillis(300));

    private static final Includes HEADERS = Includes.fromMap(Map.of(
            "once.h", "#pragma once\n#define TWICE(x) ((x) + (x))\nint once;\n",
            "open.h", "#if 1\nvoid open() {\n",
            "self.h", "#include \"self.h\"\n"));

    List<String> samples() {
        Stream<String> samples = switch (this) {
            case PREPROCESSOR -> Samples.c().filter(text -> text.contains("#define") || text.contains("#if"));
            case MODEL -> Samples.c();
            case ASSEMBLY -> Samples.assembly();
            case SPEC -> Samples.specs();
            case REPORT -> reports();
        };
        return samples.toList();
    }

    private static Stream<String> reports() {
        Options options = BRIEFLY.withMaxStates(2_000);
        return Stream.concat(
                Samples.ofModels(3, model -> Checker.check(model, options).toJson())
                        .filter(json -> json.contains("\"steps\"")),
                Samples.ofModels(
                        20, model -> Checker.outcomes(model, options, List.of()).toJson()));
    }

    /** The dictionary. */
    List<String> words() {
        Stream<String> own = switch (this) {
            case PREPROCESSOR -> lines("directives");
            case MODEL -> lines("c");
            case ASSEMBLY ->
                Stream.concat(lines("assembly"), Arrays.stream(Opcode.values()).map(Opcode::name));
            case SPEC, REPORT ->
                Stream.concat(lines("json"), Options.names().stream().map(name -> '"' + name + '"'));
        };
        return Stream.concat(own, lines("any")).toList();
    }

    /** A file of words has two spaces or a line end between them, and {@code \n} for a line end in one. */
    private static Stream<String> lines(String name) {
        try (InputStream words = Target.class.getResourceAsStream("/fuzz/" + name + ".words")) {
            return Arrays.stream(new String(words.readAllBytes(), UTF_8).split("  +|\r?\n"))
                    .map(word -> word.replace("\\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws nothing if the file is accepted, or is refused with a place in it. */
    void acceptOrDiagnose(byte[] bytes) {
        SourceFile file;
        try {
            file = SourceFiles.decode("m.c", bytes);
        } catch (InputException notText) {
            return;
        }
        try {
            read(file);
        } catch (InputException refusal) {
            if (refusal.diagnostics().isEmpty()) {
                throw new AssertionError("A refusal has no place", refusal);
            }
        }
    }

    private void read(SourceFile file) {
        switch (this) {
            case PREPROCESSOR -> Parser.parse(file, HEADERS, Map.of("N", "2"), Set.of("bool"));
            case MODEL -> check(Model.of("m.c", file.text()));
            case ASSEMBLY -> check(Model.of("m.asm", file.text()));
            case SPEC -> readSpec(file.text());
            case REPORT -> Replayer.replay("report.json", file.text()).toText();
        }
    }

    private static void check(Model model) {
        // Generating classes takes longer than all the rest.
        Engine engine = model.source().length() % 4 == 0 ? Engine.COMPILED : Engine.REFERENCE;
        Report report = Checker.check(model, BRIEFLY.withEngine(engine));
        report.toText();
    }

    /** A spec's folders are looked for beside it, so it lies in an archive of its own. */
    private static void readSpec(String text) {
        try {
            Path spec = Files.writeString(Archive.FILES.getPath("/spec.json"), text);
            Errors.collect(errors -> SpecReader.read(spec, errors));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Archive {
        static final FileSystem FILES = create();

        private static FileSystem create() {
            try {
                Path folder = Files.createTempDirectory("fuzz");
                folder.toFile().deleteOnExit();
                Path zip = folder.resolve("spec.zip");
                zip.toFile().deleteOnExit();
                return FileSystems.newFileSystem(zip, Map.of("create", true));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
