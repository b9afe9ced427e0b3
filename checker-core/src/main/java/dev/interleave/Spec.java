package dev.interleave;

import dev.interleave.source.Errors;
import dev.interleave.spec.Entry;
import dev.interleave.spec.SpecFiles;
import dev.interleave.spec.SpecReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The answers that are expected of some models, from a JSON file or a folder of them. Immutable.
 *
 * <pre>{@code
 * Spec.load(Path.of("specs")).checks().stream()
 *         .map(check -> dynamicTest(check.name(), () -> check.run().assertPassed()));
 * }</pre>
 */
public final class Spec {
    private final List<SpecCheck> checks;

    private Spec(List<SpecCheck> checks) {
        this.checks = checks;
    }

    /**
     * Reads a spec, or every {@code .json} file in and below a folder, apart from those in a folder named {@code
     * schema}. It reads the models too, but runs nothing.
     *
     * @throws InputException if a spec is malformed or names a model that does not exist, or the folder has no spec
     */
    public static Spec load(Path fileOrFolder) {
        return Errors.collect(errors -> {
            List<SpecCheck> checks = new ArrayList<>();
            for (Path file : SpecFiles.in(fileOrFolder)) {
                for (Entry entry :
                        errors.read(() -> SpecReader.read(file, errors)).orElse(List.of())) {
                    errors.attempt(() -> checks.add(SpecCheck.of(entry)));
                }
            }
            return new Spec(List.copyOf(checks));
        });
    }

    /** The checks, by file name and then as they are written. There is at least one. */
    public List<SpecCheck> checks() {
        return checks;
    }
}
