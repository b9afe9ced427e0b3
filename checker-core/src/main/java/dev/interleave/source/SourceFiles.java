package dev.interleave.source;

import dev.interleave.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads input files. This is the one place that turns bytes into text. */
public final class SourceFiles {
    /** The heap that it takes to read and parse a byte of a file. */
    private static final int HEAP_PER_BYTE = 12;

    private SourceFiles() {}

    /** The file at a path, named by that path as it was given. */
    public static SourceFile read(Path path) {
        return read(path, Limits.FILE_BYTES);
    }

    public static SourceFile read(Path path, int maxBytes) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name a file in it.");
        }
        try (InputStream input = Files.newInputStream(path)) {
            requireSize(path.toString(), Files.size(path), maxBytes);
            // A device or a pipe has no size, and may have no end.
            return decode(path.toString(), input.readNBytes((int) Math.min(maxBytes, affordableBytes()) + 1), maxBytes);
        } catch (NoSuchFileException e) {
            throw new InputException("There is no file " + path + ".");
        } catch (AccessDeniedException e) {
            throw new InputException("Cannot read " + path + ": permission denied.");
        } catch (IOException e) {
            throw new InputException("Cannot read " + path + ": " + e.getMessage());
        }
    }

    /** Decodes UTF-16 or UTF-8, with or without a byte-order mark, and anything else as Windows-1252. */
    public static SourceFile decode(String name, byte[] bytes) {
        return decode(name, bytes, Limits.FILE_BYTES);
    }

    private static SourceFile decode(String name, byte[] bytes, int maxBytes) {
        requireSize(name, bytes.length, maxBytes);
        String text = Encodings.decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name + " is a binary file, not text. Give the source file.");
        }
        if (text.startsWith("{\\rtf")) {
            throw new InputException(name + " is rich text (RTF). Save it as plain text.");
        }
        return new SourceFile(name, text);
    }

    /** Refuses a file, or a text that stands for one, of more than {@code maxBytes}. */
    public static void requireSize(String name, long bytes, int maxBytes) {
        if (bytes > maxBytes) {
            throw new InputException(name + " is larger than the limit of " + (maxBytes >> 20) + " MB.");
        } else if (bytes > affordableBytes()) {
            throw tooLargeForHeap(name);
        }
    }

    private static long affordableBytes() {
        return Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    }

    public static InputException tooLargeForHeap(String name) {
        return new InputException(name + " is too large for a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Try a larger one (JAVA_OPTS=-Xmx...).");
    }
}
