package org.cofault.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.mss.Library;

/** Finds the texts that can see a declaration. */
final class Users {
    private Users() {}

    /** The asking text, and then the declaring file and all that import it, directly or not. */
    static List<ModelText> of(Symbol symbol, ModelText asking) {
        List<ModelText> texts = new ArrayList<>(List.of(asking));
        if (symbol.isState() || symbol.file().equals(asking.names().file()) && !(asking.model() instanceof Library)) {
            return texts;
        }
        Surroundings surroundings = asking.surroundings();
        Set<Path> seen = new HashSet<>(Set.of(asking.names().file()));
        List<Path> files = Stream.of(
                        surroundings.models().get(), asking.imports().files())
                .flatMap(Collection::stream)
                .sorted()
                .toList();
        for (Path file : files) {
            boolean declaring = Surroundings.identity(file).equals(symbol.file());
            if (isModel(file) && seen.add(Surroundings.identity(file))) {
                surroundings
                        .text(file)
                        .filter(text -> declaring || text.contains("import"))
                        .map(text -> new ModelText(file.toString(), text, surroundings))
                        .filter(text -> declaring || imports(text, symbol.file()))
                        .ifPresent(texts::add);
            }
        }
        return texts;
    }

    static boolean isModel(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mss");
    }

    private static boolean imports(ModelText text, Path library) {
        // Imports after a syntax error are read only with the model.
        text.model();
        return text.imports().files().stream().map(Surroundings::identity).anyMatch(library::equals);
    }
}
