package org.cofault.tests.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What other people's programs can rely on, as lines of the form {@code subject: fact}. */
record Surface(Set<String> facts) {
    /** Ends the fact that whoever implements a type must write a method. */
    static final String MUST_BE_IMPLEMENTED = " must be implemented";

    /** The fact that others may implement or extend a type. */
    static final String OPEN = ": is open to subtypes";

    static Surface of(Collection<String> facts) {
        return new Surface(new TreeSet<>(facts));
    }

    /** That of the code under test. */
    static Surface current(Path scratch) throws IOException, ClassNotFoundException {
        return of(Stream.of(JavaFacts.all(), MetamodelFacts.all(), CommandLineFacts.all(scratch), CodeFacts.all())
                .flatMap(List::stream)
                .toList());
    }

    /** Why a program written against this surface may fail on the later one. */
    List<String> breaksIn(Surface later) {
        Stream<String> gone = facts.stream()
                .filter(fact -> !later.facts.contains(fact) && !fact.endsWith(MUST_BE_IMPLEMENTED))
                .map(fact -> "gone: " + fact);
        Stream<String> imposed = later.facts.stream()
                .filter(fact -> fact.endsWith(MUST_BE_IMPLEMENTED) && !facts.contains(fact))
                .filter(fact -> facts.contains(fact.substring(0, fact.indexOf(':')) + OPEN))
                .map(fact -> "new: " + fact);
        return Stream.concat(gone, imposed).toList();
    }
}
