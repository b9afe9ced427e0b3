package dev.interleave;

import dev.interleave.source.FileNames;
import dev.interleave.source.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the model that a mistyped path or name was meant to be. */
final class ModelNames {
    private ModelNames() {}

    static List<String> inCatalogue() {
        return Catalogue.entries().stream().map(Catalogue.Entry::name).toList();
    }

    /** A model in the same folder, since the user's own files are the likelier meaning, or else in the catalogue. */
    static Optional<String> nearest(Path folder, Path typed) {
        return Spelling.nearest(FileNames.base(typed.toString()), modelsBeside(folder.resolve(typed)))
                .map(name -> typed.resolveSibling(name).toString())
                .or(() -> Spelling.nearest(FileNames.stem(typed.toString()), inCatalogue()));
    }

    private static List<String> modelsBeside(Path typed) {
        try (Stream<Path> files = Files.list(Objects.requireNonNullElse(typed.getParent(), Path.of(".")))) {
            return files.map(file -> FileNames.base(file.toString()))
                    .filter(name -> name.endsWith(".c") || name.endsWith(".asm"))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
