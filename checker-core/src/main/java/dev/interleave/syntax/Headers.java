package dev.interleave.syntax;

import dev.interleave.source.Includes;
import dev.interleave.source.Limits;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds what an {@code #include} names, and keeps the files that have been read within the limits. */
final class Headers {
    private static final Set<String> STANDARD = Set.of(
            ("assert.h ctype.h errno.h inttypes.h limits.h math.h pthread.h sched.h semaphore.h signal.h stdarg.h "
                            + "stdatomic.h stdbool.h stddef.h stdint.h stdio.h stdlib.h string.h time.h unistd.h "
                            + "err.h fcntl.h float.h getopt.h malloc.h memory.h strings.h threads.h sys/stat.h sys/syscall.h "
                            + "sys/time.h sys/types.h sys/wait.h")
                    .split(" "));

    private final Includes includes;
    private final MacroExpander macros;
    private final Map<String, SourceFile> sources = new LinkedHashMap<>();
    private final Map<List<String>, Optional<SourceFile>> found = new HashMap<>();
    private final Set<String> includedOnce = new HashSet<>();
    private int includeCount;
    private long characters;

    Headers(Includes includes, MacroExpander macros) {
        this.includes = includes;
        this.macros = macros;
    }

    static boolean isStandard(String name) {
        return STANDARD.contains(name);
    }

    /** The files that were read, the main one first. */
    List<SourceFile> sources() {
        return List.copyOf(sources.values());
    }

    /** Notes that a file is being read, perhaps not for the first time. */
    void enter(SourceFile file) {
        sources.putIfAbsent(file.name(), file);
        characters += file.text().length();
    }

    void includeOnlyOnce(SourceFile file) {
        includedOnce.add(file.name());
    }

    /** Answers {@code __has_include}. Every system header counts as present, since including one does nothing. */
    boolean exists(Token header) {
        return header.kind() != Token.Kind.STRING
                || find(Literals.bytes(header), header.position()).isPresent();
    }

    /** The file to read for an {@code #include}; empty for a system header, or one that is read only once. */
    Optional<SourceFile> included(Position directive, List<Token> line, int depth) {
        boolean computed = !line.isEmpty() && line.get(0).isWord();
        String operand = Token.spell(computed ? macros.expand(line) : line);
        Position position = line.isEmpty() ? directive : line.get(0).position();
        boolean system = operand.startsWith("<");
        int end = operand.indexOf(system ? '>' : '"', 1);
        if (end < 0 || !(system || operand.startsWith("\""))) {
            throw position.error("Expected \"file\" or <file> after #include."
                    + Lookalikes.advice(operand).map(advice -> " " + advice).orElse(""));
        }
        String name = operand.substring(1, end);
        Optional<SourceFile> header =
                resolve(name, system, position).filter(file -> !includedOnce.contains(file.name()));
        header.ifPresent(file -> requireRoom(file, name, depth, position));
        return header;
    }

    private Optional<SourceFile> resolve(String name, boolean system, Position position) {
        if (name.equals("assert.h") && macros.table.isDefined("NDEBUG")) {
            define("assert", LibraryIndex.MACROS, "__skip_assert");
        } else if (name.equals("assert.h")) {
            // Each inclusion decides anew, whatever assert was before.
            macros.table.leaveToCompiler("assert");
        }
        Optional<SourceFile> header = system && isStandard(name) ? Optional.empty() : find(name, position);
        if (header.isEmpty() && name.equals("sys/queue.h")) {
            LibraryIndex.QUEUE_MACROS.names().forEach(macro -> define(macro, LibraryIndex.QUEUE_MACROS, macro));
        } else if (header.isEmpty() && !system && !isStandard(name)) {
            throw position.error("Cannot find the header " + name + ". Name its folder with -I.");
        }
        return header;
    }

    private void define(String name, LibraryIndex index, String item) {
        macros.table.define(name, Objects.requireNonNull(LibrarySource.macro(index, item)));
    }

    private void requireRoom(SourceFile header, String name, int depth, Position position) {
        if (depth == Limits.INCLUDE_DEPTH) {
            throw position.beyond(depth, "Headers are included more than %s deep. Does " + name + " include itself?");
        } else if (++includeCount > Limits.INCLUDES) {
            throw position.beyond(Limits.INCLUDES, "Headers are included more than %s times.");
        } else if (characters + header.text().length() > Limits.FILE_BYTES) {
            throw position.beyond(Limits.FILE_BYTES >> 20, "With its headers, this file is larger than %s MB.");
        }
    }

    private Optional<SourceFile> find(String name, Position position) {
        return found.computeIfAbsent(
                List.of(name, position.file().name()),
                unused -> position.blame(() -> includes.find(name, position.file())));
    }
}
