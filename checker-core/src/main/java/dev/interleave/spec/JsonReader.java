package dev.interleave.spec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.interleave.source.Limits;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.source.SourceFiles;
import dev.interleave.source.Word;
import dev.interleave.spec.JsonValue.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads strict JSON: one value, and no key twice in an object. */
final class JsonReader {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** The heap that a value takes, here and as part of a step that is replayed. */
    private static final int HEAP_PER_VALUE = 500;

    private final SourceFile file;
    private final JsonParser parser;
    private long affordableValues = Runtime.getRuntime().maxMemory() / HEAP_PER_VALUE;

    private JsonReader(SourceFile file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** The file's value. {@code name} is what messages call it. */
    static JsonValue read(SourceFile file, String name) {
        try (JsonParser parser = FACTORY.createParser(PastedJson.plain(file))) {
            return new JsonReader(file, parser).document(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonValue document(String name) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new Position(file, 1, 1).error("The file is empty.");
            }
            JsonValue value = value(new Word(name, here()), 0);
            if (parser.nextToken() != null) {
                throw here().error("This is not valid JSON: more follows the end of " + name + ".");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw position(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()))
                    .error("This is not valid JSON: "
                            + (followsComma(e) ? "no comma may come before a closing bracket" : reason(e)) + ".");
        }
    }

    private JsonValue value(Word key, int depth) throws IOException {
        Position position = here();
        if (depth > Limits.JSON_DEPTH) {
            throw position.error("Values are nested more than " + Limits.JSON_DEPTH + " deep.");
        } else if (--affordableValues < 0) {
            throw position.locate(SourceFiles.tooLargeForHeap("The file"));
        }
        Kind kind = switch (parser.currentToken()) {
            case START_OBJECT -> Kind.OBJECT;
            case START_ARRAY -> Kind.LIST;
            case VALUE_STRING -> Kind.STRING;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
            default -> Kind.NULL;
        };
        return switch (kind) {
            case OBJECT -> new JsonValue(kind, "", members(depth + 1), key, position);
            case LIST -> new JsonValue(kind, "", elements(key.text(), depth + 1), key, position);
            default -> new JsonValue(kind, parser.getText(), List.of(), key, position);
        };
    }

    private List<JsonValue> members(int depth) throws IOException {
        List<JsonValue> members = new ArrayList<>();
        Set<String> names = new HashSet<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            Word key = new Word(parser.currentName(), here());
            if (!names.add(key.text())) {
                throw key.position().error("The key \"" + key.text() + "\" is given twice.");
            }
            parser.nextToken();
            members.add(value(key, depth));
        }
        return members;
    }

    private List<JsonValue> elements(String list, int depth) throws IOException {
        List<JsonValue> elements = new ArrayList<>();
        String name = "an element of " + list;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value(new Word(name, here()), depth));
        }
        return elements;
    }

    private Position here() {
        return position(parser.currentTokenLocation());
    }

    private Position position(JsonLocation location) {
        return new Position(file, Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }

    private boolean followsComma(JsonProcessingException problem) {
        String text = file.text();
        long offset = problem.getLocation() == null ? -1 : problem.getLocation().getCharOffset();
        return offset >= 0
                && offset < text.length()
                && "]}".indexOf(text.charAt((int) offset)) >= 0
                && Lookalikes.stripped(text.substring(0, (int) offset)).endsWith(",");
    }

    /** Jackson's message, less what it says to programmers. */
    private static String reason(JsonProcessingException problem) {
        String message = problem.getOriginalMessage();
        if (problem instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file ends too early";
        }
        if (message.contains("comment")) {
            return "it cannot have comments";
        }
        return message.replaceAll(" \\(code [^)]*\\)|(: enable `| \\(for \\w+ starting| \\(\\d+, from `).*", "");
    }
}
