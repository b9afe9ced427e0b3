package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Modifier;
import dev.interleave.syntax.TypeSpecifier;
import dev.interleave.syntax.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps a declaration that has an error from making each use of its names another. */
final class BrokenNames {
    private BrokenNames() {}

    /** Lowers a declaration. If it fails, the names that it did not get to declare are broken. */
    static void declare(
            Lowering lowering, Definition definition, Runnable declaration, Consumer<InputException> recovery) {
        Scope scope = lowering.scope();
        List<String> names = namesOf(definition);
        List<String> taken =
                names.stream().filter(name -> scope.findHere(name) != null).toList();
        // A jump can pass the error, and a static variable would then lack its initial value.
        boolean lasting = definition instanceof Declaration written
                && written.specifiers().has(Modifier.STATIC);
        lowering.attempt(declaration, error -> {
            names.stream()
                    .filter(name -> lasting || scope.findHere(name) == null || taken.contains(name))
                    .forEach(name -> scope.put(name, new Symbol.Broken(error)));
            recovery.accept(error);
        });
    }

    static void skip(Lowering lowering, Unreadable text) {
        Scope scope = lowering.scope();
        if (text.lacksName()) {
            lowering.file.lostName = text.error();
        }
        Symbol broken = new Symbol.Broken(text.error());
        text.declared().forEach(name -> scope.put(name, broken));
        for (String name : text.mentioned()) {
            boolean awaitsBody =
                    scope.findHere(name) instanceof Symbol.Function function && function.definition() == null;
            boolean builtIn =
                    !scope.equals(lowering.file.scope) && Builtins.find(name).isPresent();
            if (awaitsBody || !(builtIn || scope.knows(name))) {
                scope.put(name, broken);
            }
        }
    }

    private static List<String> namesOf(Definition definition) {
        List<String> names = new ArrayList<>();
        if (definition instanceof Declaration declaration) {
            addNames(declaration.specifiers().type(), names);
            declaration.items().forEach(item -> names.add(item.declarator().name()));
        } else if (definition instanceof Definition.Function function) {
            names.add(function.declarator().name());
        } else if (definition instanceof Definition.Monitor monitor) {
            names.add(monitor.name());
        }
        return names;
    }

    private static void addNames(TypeSpecifier type, List<String> names) {
        if (type instanceof TypeSpecifier.Struct struct && struct.members() != null) {
            addTag(struct.tag(), names);
            struct.members().forEach(member -> addNames(member.specifiers().type(), names));
        } else if (type instanceof TypeSpecifier.Enumeration enumeration
                && !enumeration.enumerators().isEmpty()) {
            addTag(enumeration.tag(), names);
            enumeration.enumerators().forEach(enumerator -> names.add(enumerator.name()));
        }
    }

    private static void addTag(String tag, List<String> names) {
        if (!tag.isEmpty()) {
            names.add("struct " + tag);
        }
    }
}
