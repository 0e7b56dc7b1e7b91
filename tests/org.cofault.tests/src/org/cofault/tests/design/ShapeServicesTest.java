package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.mss.Part;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeServicesTest {
    private final ShapeServices shapes = new ShapeServices();
    private final LabelServices labels = new LabelServices();

    @ParameterizedTest
    @ValueSource(strings = {"bridge", "cooling", "feedwater", "imprecise", "solar-array"})
    void retypingALabelAsItIsChangesNothing(String example) throws IOException {
        try (Sketch sketch = new Sketch(Files.readString(Analyses.examplePath(example)))) {
            String before = sketch.text();
            sketch.retypeAll();
            assertEquals(List.of(), sketch.refusals);
            assertEquals(before, sketch.text());
        }
    }

    @Test
    void aPartHasOneShapeAndFurtherUsesAreRepeats() {
        try (Sketch sketch = new Sketch("system S component a fixed(failure = 0.1) gate g = pand(a, or(a)) top g")) {
            assertEquals(
                    List.of("g (top) = pand", "1. a\nfailure = 0.1", "2. or", "a\n(drawn elsewhere too)"),
                    shapes.shapes(sketch.model).stream().map(labels::blockLabel).toList());
            assertEquals(
                    List.of("pand", "event", "or", "transfer"),
                    shapes.shapes(sketch.model).stream().map(shapes::symbol).toList());
        }
    }

    @Test
    void faultyTextStillHasShapesWithMarks() {
        try (Sketch sketch = new Sketch("system S block a = sum(b, unknown) block b = sum(a)")) {
            assertEquals(List.of(sketch.at("a")), shapes.children(sketch.model, true));
            assertEquals(4, shapes.shapes(sketch.model).size());
            assertTrue(labels.hasError(sketch.at("a~.1")));
            assertTrue(labels.problems(sketch.model).contains("top"));
            new ToolServices().create(sketch.at("a"), "top");
            assertFalse(labels.hasError(sketch.model));
        }
    }

    @Test
    void theTooltipOfAMarkHasAllItsWordsInShortLines() {
        try (Sketch sketch = new Sketch(
                "system S component the_standby_pump exponential(rate = 1) dormancy 0.5 top the_standby_pump")) {
            var pump = sketch.at("the_standby_pump");
            List<String> lines = labels.markTooltip(pump).lines().toList();
            assertTrue(lines.size() > 1 && lines.stream().allMatch(line -> line.length() <= 80), lines::toString);
            assertEquals(labels.problems(pump).replace('\n', ' '), String.join(" ", lines));
        }
    }

    @Test
    void aLongChainOfNamesIsCutIntoTrees() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "block b" + i + " = sum(b" + (i + 1) + ")")
                .collect(Collectors.joining("\n"));
        try (Sketch sketch = new Sketch("system S " + chain + " component b5000 fixed(failure = 0.1) top b0")) {
            assertEquals(
                    5001,
                    shapes.shapes(sketch.model).stream()
                            .filter(Part.class::isInstance)
                            .count());
        }
    }
}
