package dev.interleave.spec;

import dev.interleave.InputException;
import dev.interleave.source.Errors;
import dev.interleave.source.Position;
import dev.interleave.source.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A JSON value that knows its place in its file, which Jackson's trees do not.
 *
 * @param text the content of a string, or the spelling of another scalar
 * @param children the elements of a list or the members of an object, in order
 * @param key its name in the object that holds it; otherwise what messages call it
 */
record JsonValue(Kind kind, String text, List<JsonValue> children, Word key, Position position) {
    enum Kind {
        OBJECT("an object"),
        LIST("a list"),
        STRING("a string"),
        NUMBER("a number"),
        BOOLEAN("true or false"),
        NULL("null");

        private final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    String name() {
        return key.text();
    }

    JsonValue require(Kind expected) {
        if (kind != expected) {
            throw wrongType(expected.description);
        }
        return this;
    }

    List<JsonValue> elements() {
        return require(Kind.LIST).children;
    }

    List<JsonValue> members() {
        return require(Kind.OBJECT).children;
    }

    String string() {
        return require(Kind.STRING).text;
    }

    /** A whole number, however it is spelt: JSON does not tell 2 from 2.0. */
    long integer() {
        try {
            return Long.parseLong(require(Kind.NUMBER).text.replaceFirst("\\.0+$", ""));
        } catch (NumberFormatException e) {
            throw wrongType("a whole number of at most 64 bits");
        }
    }

    int integerFrom(int least, int most) {
        if (integer() < least || integer() > most) {
            throw wrongType("a number from " + least + " to " + most);
        }
        return (int) integer();
    }

    /** The one of these constants whose {@code id} it is. */
    <E> E oneOf(List<E> constants, Function<E, String> id) {
        List<String> ids = constants.stream().map(id).toList();
        if (!ids.contains(string())) {
            throw position.locate(InputException.unknownName(name(), text, ids));
        }
        return constants.get(ids.indexOf(text));
    }

    Optional<JsonValue> member(String name) {
        return members().stream().filter(member -> member.name().equals(name)).findFirst();
    }

    JsonValue requiredMember(String name) {
        return member(name).orElseThrow(() -> position.error("The key \"" + name + "\" is missing here."));
    }

    /** Refuses any other key. {@code what} is the word for one in the message. */
    void allowOnly(String what, Collection<String> names) {
        Errors.collect(errors -> known(what, names, errors));
    }

    /** The members that have one of these names. Any other is an error. */
    List<JsonValue> known(String what, Collection<String> names, Errors errors) {
        List<JsonValue> known = new ArrayList<>();
        for (JsonValue member : members()) {
            if (names.contains(member.name())) {
                known.add(member);
            } else {
                errors.add(member.key.position().locate(InputException.unknownName(what, member.name(), names)));
            }
        }
        return known;
    }

    /** Empty, and an error, if it is missing; but an unknown key, which has its own error, may be meant for it. */
    Optional<JsonValue> requiredMember(String name, Collection<String> names, Errors errors) {
        boolean allKnown = members().stream().allMatch(member -> names.contains(member.name()));
        return allKnown ? errors.read(() -> requiredMember(name)) : member(name);
    }

    InputException wrongType(String expected) {
        String found = switch (kind) {
            case OBJECT, LIST -> kind.description;
            case STRING -> "the string \"" + text + "\"";
            case NUMBER, BOOLEAN, NULL -> text;
        };
        return position.error("Expected " + expected + " for " + name() + ", not " + found + ".");
    }
}
