package dev.interleave;

import dev.interleave.source.FileNames;
import dev.interleave.source.Limits;
import dev.interleave.source.SourceFile;
import dev.interleave.source.SourceFiles;
import dev.interleave.source.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The text of a concurrent algorithm: C, or assembly if its file name ends in {@code .asm}. Immutable. It is compiled
 * when it is checked, since options can change its parameters.
 */
public final class Model {
    private final SourceFile file;
    private final String location;
    private final Optional<Path> path;

    private Model(SourceFile file, String location, Optional<Path> path) {
        this.file = file;
        this.location = location;
        this.path = path;
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it cannot be read, or is not text
     */
    public static Model load(Path path) {
        return new Model(SourceFiles.read(path), path.toString(), Optional.of(path));
    }

    /**
     * A model from a text, under the file name that messages and traces will use, such as {@code lock.c}.
     *
     * @throws InputException if it is longer than a file may be
     */
    public static Model of(String name, String text) {
        SourceFiles.requireSize(name, text.length(), Limits.FILE_BYTES);
        return new Model(new SourceFile(name, text), name, Optional.empty());
    }

    /**
     * An algorithm of the {@link Catalogue}.
     *
     * @throws InputException if it has no such entry; the message suggests the nearest
     */
    public static Model fromCatalogue(String name) {
        return Catalogue.find(name)
                .map(Model::fromEntry)
                .orElseThrow(() -> new InputException(
                        "The catalogue has no '" + name + "'." + Spelling.suggestion(name, ModelNames.inCatalogue())));
    }

    /**
     * The file at this path or, if there is none, the catalogue's entry of this name.
     *
     * @throws InputException if there is neither; the message suggests the nearest of either kind
     */
    public static Model resolve(String pathOrName) {
        return resolve(Path.of(""), pathOrName);
    }

    /** The same, with a relative path taken from this folder. */
    static Model resolve(Path folder, String pathOrName) {
        Path path;
        try {
            path = folder.resolve(pathOrName);
        } catch (InvalidPathException e) {
            throw new InputException("'" + pathOrName + "' cannot be the name of a file: " + e.getReason() + ".");
        }
        if (Files.exists(path) && !Files.isDirectory(path)) {
            return load(path);
        }
        Optional<Catalogue.Entry> entry = Catalogue.find(pathOrName);
        if (entry.isPresent()) {
            return fromEntry(entry.get());
        }
        if (!pathOrName.isEmpty() && Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name a file in it.");
        }
        throw new InputException("There is no file or catalogue entry '" + pathOrName + "'."
                + ModelNames.nearest(folder, Path.of(pathOrName))
                        .map(name -> Spelling.didYouMean(pathOrName, name))
                        .orElse(" 'interleave list' shows the catalogue."));
    }

    /** The file's name without its folders and extension, such as {@code peterson}. */
    public String name() {
        return FileNames.stem(file.name());
    }

    /** The file that it was read from; empty for a text or a catalogue entry. */
    public Optional<Path> path() {
        return path;
    }

    /** The text. */
    public String source() {
        return file.text();
    }

    /**
     * The machine code under these options. Saved as a {@code .asm} file, it is a model with the same answers.
     *
     * @throws InputException if the model does not compile
     */
    public String assembly(Options options) {
        return CompiledModel.of(this, options).assembly();
    }

    @Override
    public String toString() {
        return location;
    }

    SourceFile file() {
        return file;
    }

    String location() {
        return location;
    }

    private static Model fromEntry(Catalogue.Entry entry) {
        return new Model(entry.file(), entry.name(), Optional.empty());
    }
}
