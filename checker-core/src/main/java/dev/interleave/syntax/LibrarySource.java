package dev.interleave.syntax;

import dev.interleave.source.Includes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parses the items of the C library, each on its own and only when it is asked for. No macro of a file reaches them. */
public final class LibrarySource {
    private static final String FILE_NAME = "<library>";

    private LibrarySource() {}

    public static boolean contains(Position position) {
        return position.file().name().equals(FILE_NAME);
    }

    /**
     * The declaration of a function, a variable, a typedef, or a struct such as {@code struct timespec}.
     *
     * @param switches the macros that choose among the variants of an item
     */
    public static Optional<Definition> definition(
            String name, Map<String, String> switches, Set<String> predeclaredTypes) {
        String type = LibraryIndex.TYPES.find(name);
        String text = type != null || name.startsWith("struct ") ? type : LibraryIndex.CODE.find(name);
        return Optional.ofNullable(text)
                .map(item -> Parser.parse(new SourceFile(FILE_NAME, item), Includes.none(), switches, predeclaredTypes)
                        .definitions()
                        .get(0));
    }

    /** A constant such as {@code EOF}. It is left to the compiler, so that a file may declare the name itself. */
    public static Optional<Expression> constant(String name) {
        String text = LibraryIndex.CONSTANTS.find(name);
        return Optional.ofNullable(text)
                .map(line -> Parser.parseExpression(
                        new SourceFile(FILE_NAME, line.substring(line.indexOf(name) + name.length()))));
    }

    /** Everything that the compiler can ask for. */
    public static Set<String> names() {
        Set<String> names = new HashSet<>(LibraryIndex.CODE.names());
        names.addAll(LibraryIndex.TYPES.names());
        names.addAll(LibraryIndex.CONSTANTS.names());
        return names;
    }

    /** The library's functions and variables. */
    public static Set<String> codeNames() {
        return Set.copyOf(LibraryIndex.CODE.names());
    }

    public static Set<String> typeNames() {
        return LibraryIndex.TYPES.names().stream()
                .filter(name -> !name.startsWith("struct "))
                .collect(Collectors.toSet());
    }

    static boolean isType(String name) {
        return LibraryIndex.TYPES.find(name) != null;
    }

    static @Nullable Macro macro(LibraryIndex index, String name) {
        String text = index.find(name);
        if (text == null) {
            return null;
        }
        List<Token> line = Lexer.tokens(new SourceFile(FILE_NAME, text));
        return Macro.parse(line.get(2), line.subList(3, line.size()));
    }
}
