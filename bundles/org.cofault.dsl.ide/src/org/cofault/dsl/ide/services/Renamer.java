package org.cofault.dsl.ide.services;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Renames only where every name keeps its meaning. */
record Renamer(ModelText text, Names names) {
    Renaming rename(int offset, String typed) {
        Names.Mention mention = names.at(offset).orElse(null);
        if (mention == null) {
            return Renaming.refused("Put the caret on the name of a declaration or a state.");
        }
        String name = typed.startsWith("`") ? Language.unquote(typed) : typed.strip();
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            return Renaming.refused("A name cannot be blank or hold line breaks, tabs or other control characters.");
        }
        if (names.target(mention).isEmpty()) {
            return Renaming.refused("'" + mention.name() + "' is not declared.");
        }
        if (name.equals(mention.name())) {
            return new Renaming(List.of(), Optional.empty());
        }
        Optional<Section> rival = names.declared(name, mention.scope());
        if (rival.isPresent()) {
            return Renaming.refused("The name '" + name + "' is taken by another declaration ("
                    + rival.get().keyword() + ").");
        }
        if (!names.namesakes(name, mention.scope()).isEmpty()) {
            return Renaming.refused("'" + name + "' is already used, though not declared. Mend that use first.");
        }
        List<Names.Mention> mentions = names.namesakes(mention.name(), mention.scope());
        if (mentions.stream().filter(other -> other.wanted() == null).count() > 1) {
            return Renaming.refused(
                    "'" + mention.name() + "' is declared twice, so its uses are ambiguous. Change one by hand.");
        }
        String written = Language.quote(name);
        List<Edit> edits = mentions.stream()
                .map(other -> Fixes.replaceWord(text.text(), other.region(), written))
                .toList();
        return newFault(edits).map(Renaming::refused).orElse(new Renaming(edits, Optional.empty()));
    }

    /** Some names clash with those of common-cause events, which validation alone knows. */
    private Optional<String> newFault(List<Edit> edits) {
        Set<String> old = text.problems().stream().map(TextProblem::code).collect(Collectors.toSet());
        return new ModelText(text.fileName(), Edit.apply(text.text(), edits))
                .problems().stream()
                        .filter(problem -> problem.severity().blocks() && !old.contains(problem.code()))
                        .map(TextProblem::message)
                        .findFirst();
    }
}
