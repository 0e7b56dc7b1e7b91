package org.cofault.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;

/** Short ways to analyse a model in a test. */
public final class Analyses {
    private Analyses() {}

    public static Path examplePath(String name) {
        return Path.of(System.getProperty("cofault.root"), "examples", name + ".mss");
    }

    public static ModelDocument example(String name) {
        return ModelFiles.read(examplePath(name));
    }

    /** Parses declarations, which must have no errors. */
    public static ModelDocument model(String declarations) {
        ModelDocument document = ModelFiles.parse("test.mss", "system Test\n" + declarations);
        assertTrue(document.isSound(), () -> document.problems() + "\n" + declarations);
        return document;
    }

    public static Request asking(Measure... measures) {
        return Request.defaults().withMeasures(List.of(measures));
    }

    public static Results analyse(ModelDocument document, Request request) {
        try {
            return Analyser.analyse(document, request);
        } catch (AnalysisException refusal) {
            throw new AssertionError(refusal.getMessage(), refusal);
        }
    }

    public static AnalysisException refusal(ModelDocument document, Request request) {
        return assertThrows(AnalysisException.class, () -> Analyser.analyse(document, request));
    }

    /** The first result of a measure of the top. */
    public static Result first(ModelDocument document, Measure measure, Double... times) {
        return analyse(document, asking(measure).withTimes(List.of(times)))
                .of(measure)
                .get(0);
    }

    /** The first result of a measure for a subject, which is at its lowest level if the measure has levels. */
    public static Result about(Results results, Measure measure, String subject) {
        return results.of(measure).stream()
                .filter(result -> result.subject().name().equals(subject))
                .findFirst()
                .orElseThrow();
    }

    public static List<String> remarkCodes(Results results) {
        return results.remarks().stream().map(Problem::code).toList();
    }

    public static void assertClose(double expected, Result actual) {
        assertClose(expected, actual, 1e-10);
    }

    /** Compares relative to the expected value, however small that is. */
    public static void assertClose(double expected, Result actual, double tolerance) {
        double margin = Double.isInfinite(expected) ? 0 : tolerance * Math.abs(expected);
        assertEquals(expected, actual.value().orElse(Double.NaN), margin, actual::toString);
    }

    /** Joins numbered copies of a pattern in which # stands for the number. */
    public static String repeated(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }
}
