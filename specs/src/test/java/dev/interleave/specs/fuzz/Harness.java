package dev.interleave.specs.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls, in the folder that {@link Fuzz} has prepared. */
public final class Harness {
    private static final String SAMPLES = "samples";
    private static final String SEPARATOR = "\0";
    private static final Findings FINDINGS = new Findings(Path.of(""));

    private static Target target;
    private static Edits edits;

    private Harness() {}

    static void saveSamples(Path folder, List<String> samples) throws IOException {
        Files.writeString(folder.resolve(SAMPLES), String.join(SEPARATOR, samples));
    }

    public static void fuzzerInitialize(String[] args) throws IOException {
        target = Target.valueOf(args[0]);
        edits = new Edits(List.of(Files.readString(Path.of(SAMPLES)).split(SEPARATOR, -1)), target.words());
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        byte[] file = Edits.isScript(input) ? edits.apply(input).getBytes(UTF_8) : input;
        FINDINGS.watch(file, () -> target.acceptOrDiagnose(file));
    }
}
