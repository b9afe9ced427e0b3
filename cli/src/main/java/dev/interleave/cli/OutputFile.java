package dev.interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interleave.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.UUID;

/** A file that the user asked for. It is written whole or not at all, and never over a model or a header. */
final class OutputFile {
    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Checks what it can now, so that a long search is not wasted on a file that cannot be written. */
    static OutputFile named(String name) {
        if (name.equals("-")) {
            throw cannotWrite(name, "only --json can go to standard output");
        }
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException e) {
            throw cannotWrite(name, e.getReason());
        }
        if (Files.isDirectory(path)) {
            throw cannotWrite(name, "it is a folder");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw cannotWrite(name, "its folder does not exist");
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw cannotWrite(name, "permission denied");
        }
        // An easy slip: the option's own file name was left out, so it took the next one.
        if (Files.exists(path) && name.matches("(?is).*\\.(c|h|asm)")) {
            throw cannotWrite(name, "that would overwrite a source file");
        }
        return new OutputFile(path);
    }

    /** Refuses to be any of these inputs, under whatever name or link. */
    void requireDistinctFrom(Collection<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw cannotWrite(path.toString(), "that would overwrite the source file " + input);
                }
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Refuses to be the file of another option as well. */
    void requireApartFrom(OutputFile other) {
        if (path.toAbsolutePath().normalize().equals(other.path.toAbsolutePath().normalize())) {
            throw cannotWrite(path.toString(), "two options name it");
        }
    }

    void write(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        try {
            if (!Files.exists(path)) {
                replace(path, bytes);
            } else if (Files.isRegularFile(path)) {
                replace(path.toRealPath(), bytes);
            } else {
                // A pipe or a device has to stay what it is.
                Files.write(path, bytes);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private static void replace(Path target, byte[] bytes) throws IOException {
        Path draft = target.resolveSibling(".interleave-" + UUID.randomUUID());
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private InputException cannotWrite(IOException cause) {
        return cannotWrite(path.toString(), reason(cause));
    }

    /** Without the name of the draft, which the user never gave. */
    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "no file can be made in its folder" : reason;
    }

    private static InputException cannotWrite(String name, String reason) {
        return new InputException("Cannot write '" + name + "': " + reason + ".");
    }
}
