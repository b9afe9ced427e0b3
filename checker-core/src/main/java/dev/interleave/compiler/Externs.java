package dev.interleave.compiler;

import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Breaks the names of variables that are defined in some other file. To take them as 0 would check another program. */
final class Externs {
    private final Scope scope;
    private final Set<String> defined = new HashSet<>();
    private final Set<String> broken = new HashSet<>();

    Externs(Scope scope, List<Definition> definitions) {
        this.scope = scope;
        for (Definition definition : definitions) {
            if (definition instanceof Declaration declaration) {
                declaration.items().stream()
                        .filter(item -> item.initializer() != null
                                || !declaration.specifiers().has(Modifier.EXTERN))
                        .forEach(item -> defined.add(item.declarator().name()));
            }
        }
    }

    /** Lowers a definition. The library's variables, such as {@code optind}, are known before it and stay so. */
    void declare(Definition definition, Runnable lowering) {
        List<Declarator> foreign = definition instanceof Declaration declaration
                ? declaration.items().stream()
                        .map(Declaration.Item::declarator)
                        .filter(it -> broken.contains(it.name())
                                || (!defined.contains(it.name()) && scope.find(it.name()) == null))
                        .toList()
                : List.of();
        lowering.run();
        for (Declarator declarator : foreign) {
            if (broken.contains(declarator.name()) || scope.findHere(declarator.name()) instanceof Symbol.Data) {
                broken.add(declarator.name());
                scope.put(
                        declarator.name(),
                        new Symbol.Broken(
                                declarator
                                        .position()
                                        .error(
                                                "'" + declarator.name()
                                                        + "' is extern, and is never defined. Check a file that also includes the one that defines it.")));
            }
        }
    }
}
