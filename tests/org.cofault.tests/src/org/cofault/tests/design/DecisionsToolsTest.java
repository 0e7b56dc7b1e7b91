package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.query.Systems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Event trees, distributions and design studies under the tools of the diagrams. */
class DecisionsToolsTest {
    private final ToolServices tools = new ToolServices();
    private final LabelServices labels = new LabelServices();
    private Sketch sketch;

    private void open(String name) throws IOException {
        sketch = new Sketch(
                Files.readString(Path.of(System.getProperty("cofault.root"), "tests/decisions", name + ".mss")));
    }

    @AfterEach
    void restoreMessages() {
        if (sketch != null) {
            sketch.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees", "data", "study", "words"})
    void everyShapeHasALabelAndRetypingItChangesNothing(String name) throws IOException {
        open(name);
        String before = sketch.text();
        ShapeServices shapes = new ShapeServices();
        shapes.shapes(sketch.model)
                .forEach(shape -> assertFalse(labels.blockLabel(shape).isEmpty()));
        for (Declaration setting : shapes.settings(sketch.model, true)) {
            assertTrue(
                    before.replace("minimize", "minimise")
                            .contains(labels.settingLabel(setting).replace("analysis", "{")),
                    labels.settingLabel(setting));
            tools.retype(setting, labels.phrase(setting));
        }
        sketch.retypeAll();
        assertEquals(List.of(), sketch.refusals);
        assertEquals(before, sketch.text());
    }

    @Test
    void requirementsAndTheAimFollowTheirParameter() throws IOException {
        open("study");
        tools.retype(sketch.at("pumps"), "units = 3 in 1 to 5");
        sketch.assertHas("require few : units < 4");
        tools.retype(Systems.declared(sketch.model, Aim.class).get(0), "`total cost`");
        tools.setCell((NamedElement) sketch.at("total+cost"), "NAME", "price");
        sketch.assertHas("price <= 20");
        sketch.assertHas("e price");
        tools.retype(sketch.at("few"), "few : mean-down-time <= 2 days");
        sketch.assertHas("require few : mean-down-time <= 2 days");
        sketch.assertRefuses("depends on 'price'", () -> tools.delete(sketch.at("price")));
        sketch.assertRefuses("is a measure", () -> tools.retype(sketch.at("wall"), "expected-level"));
        sketch.assertRefuses("neither a parameter", () -> tools.retype(sketch.at("few"), "few : prize < 2"));
    }

    @Test
    void aDistributionIsTypedLikeAValue() throws IOException {
        open("data");
        tools.setCell((NamedElement) sketch.at("c"), "DEFINITION", "~ beta(1, 99)");
        tools.retype(sketch.at("d"), "d = 0.03");
        sketch.assertHas("parameter c ~ beta(1, 99) parameter d = 0.03");
        sketch.assertRefuses("'min' must be below", () -> tools.retype(sketch.at("c"), "c ~ uniform(0.2, 0.1)"));
    }

    @Test
    void treesOutlastEditsOfAModelWithoutATop() throws IOException {
        open("trees");
        tools.retype(sketch.at("alarm"), "siren");
        tools.retype(sketch.at("rising"), "flooding");
        tools.retype(sketch.at("seepage"), "seepage rate 0.001");
        tools.create(sketch.at("drainage"), "fixed");
        sketch.assertHas("fork siren {");
        sketch.assertHas("case no at rest: then flooding");
        sketch.assertHas(
                "initiator seepage rate 0.001 { fork drainage { level 0: end drowned in damage consequence 2000000"
                        + " // the worst");
        sketch.assertRefuses("'burst' depends on 'power'", () -> tools.delete(sketch.at("power")));
        sketch.assertRefuses("'burst' depends on 'flooding'", () -> tools.delete(sketch.at("flooding")));
        sketch.assertRefuses("its own diagram", () -> tools.retype(sketch.at("flooding"), "flooding { end e }"));
    }

    @Test
    void retypingAFormulaAddsNoBrackets() throws IOException {
        List<String> formulas = List.of("n + 1", "2 * (n + 1)", "(n + 1) * 2", "(n + 1) / 2", "2 * n");
        for (String old : formulas) {
            for (String typed : formulas) {
                try (Sketch edited = new Sketch("system S parameter n = 1 parameter m = " + old
                        + " component c fixed(failure = 0.1) level m top c")) {
                    tools.retype(edited.at("m"), "m = " + typed);
                    edited.assertHas("m = " + typed + " component");
                }
            }
        }
    }
}
