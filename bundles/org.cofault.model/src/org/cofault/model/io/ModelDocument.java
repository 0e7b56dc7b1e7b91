package org.cofault.model.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.model.mss.SystemModel;

/**
 * What was read from a file.
 *
 * @param file the name of the file as the user gave it
 * @param model null if nothing could be read
 * @param problems from reading and validation, in the order of the file
 * @param locator finds the text that a finding is about
 */
public record ModelDocument(
        String file, SystemModel model, List<Problem> problems, Function<Finding, Location> locator) {
    /** Copies the problems. */
    public ModelDocument {
        problems = List.copyOf(problems);
    }

    /** A model with the findings of its validation. */
    public static ModelDocument of(
            String file, SystemModel model, List<Finding> findings, Function<Finding, Location> locator) {
        ModelDocument document = new ModelDocument(file, model, List.of(), locator);
        return document.with(findings.stream().map(document::locate).toList());
    }

    /** This document with more problems, each put in its place in the order of the file. */
    public ModelDocument with(List<Problem> more) {
        Comparator<Location> order = Comparator.comparingInt(Location::line).thenComparingInt(Location::column);
        List<Problem> all = Stream.concat(problems.stream(), more.stream())
                .sorted(Comparator.comparing(Problem::location, order))
                .toList();
        return new ModelDocument(file, model, all, locator);
    }

    /** A file from which no model could be read. */
    public static ModelDocument unreadable(Problem problem) {
        Location location = problem.location();
        return new ModelDocument(location.file(), null, List.of(problem), finding -> location);
    }

    /** Whether the model is fit for analysis. */
    public boolean isSound() {
        return model != null
                && problems.stream().noneMatch(problem -> problem.severity().blocks());
    }

    /**
     * What can be analysed: this document if it is sound, or the sequences of event trees that depend on none of its
     * errors, with those as warnings.
     */
    public Optional<ModelDocument> soundPart() {
        if (isSound()) {
            return Optional.of(this);
        }
        if (model == null
                || problems.stream().noneMatch(problem -> problem.code().equals(Codes.SEQUENCES_LEFT_OUT))) {
            return Optional.empty();
        }
        List<Problem> warnings = problems.stream()
                .map(problem -> problem.severity().blocks()
                        ? problem.asWarning("Any sequence that depends on this error is left out.")
                        : problem)
                .toList();
        return Optional.of(new ModelDocument(file, model, warnings, locator));
    }

    /** Places a finding about this model in its file. */
    public Problem locate(Finding finding) {
        return new Problem(
                finding.severity(),
                finding.code(),
                finding.statement(),
                locator.apply(finding.traced()),
                finding.arguments(),
                finding.advice());
    }
}
