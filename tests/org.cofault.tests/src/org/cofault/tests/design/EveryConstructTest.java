package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever the text can say outlasts the tools, and each of its problems has a shape. */
class EveryConstructTest {
    private static final Path FILE = Path.of(System.getProperty("cofault.root"), "tests/diagrams/everything.mss");

    /** These exist only in instances, libraries and the models of other formats. */
    private static final Set<String> NOT_IN_A_SYSTEM = Set.of("Library", "Unit", "FormulaLaw", "MissionTime");

    private final ToolServices tools = new ToolServices();
    private String text;
    private Sketch sketch;

    @BeforeEach
    void read() throws IOException {
        text = Files.readString(FILE);
        sketch = new Sketch(FILE.toString(), text);
    }

    @AfterEach
    void restoreMessages() {
        sketch.close();
    }

    private String saved() throws IOException {
        assertEquals(List.of(), sketch.refusals);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        sketch.model.eResource().save(out, Map.of());
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theModelHasEveryConstructAndNoError() {
        Set<String> missing = MssPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass kind && !kind.isAbstract())
                .map(EClassifier::getName)
                .collect(Collectors.toCollection(HashSet::new));
        missing.remove("SystemModel");
        sketch.model
                .eAllContents()
                .forEachRemaining(content -> missing.remove(content.eClass().getName()));
        assertEquals(NOT_IN_A_SYSTEM, missing);
        assertEquals(
                List.of(),
                ModelValidator.validate(sketch.model).stream()
                        .filter(finding -> finding.severity().blocks())
                        .map(Finding::message)
                        .toList());
    }

    @Test
    void retypingEveryLabelKeepsEveryByte() throws IOException {
        sketch.retypeAll();
        assertEquals(text, saved());
    }

    @Test
    void editsOfEachKindChangeOnlyTheirOwnWords() throws IOException {
        tools.retype(sketch.at("tank"), "basin");
        tools.retype(sketch.at("Train/motor"), "engine");
        tools.retype(sketch.at("Train/source"), "inflow");
        tools.retype(sketch.at("rising"), "flooding");
        tools.retype(sketch.at("burst/@route/@next/@next/@branches.0/@next/@branches.0"), "yes at 0.85");
        tools.retype(sketch.at("fitters"), "fitters of duty, standby size 2");
        assertEquals(
                text.replace("tank", "basin")
                        .replace("motor", "engine")
                        .replace("source", "inflow")
                        .replace("rising", "flooding")
                        .replace("yes at 0.9", "yes at 0.85")
                        .replace("size 1", "size 2"),
                saved());
    }

    @Test
    void addingAndDeletingLeavesTheRestWithItsComments() throws IOException {
        String before = sketch.text();
        for (String step : List.of("cases", "chance")) {
            tools.addStep(sketch.at("rising"), step, null);
            tools.addStep(sketch.at("rising/@route"), step, null);
        }
        tools.create(sketch.at("Train/all"), "part");
        tools.create(sketch.at("line"), "subsystem");
        List<String> comments = Pattern.compile("//.*")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
        assertEquals(
                List.of(),
                comments.stream().filter(Predicate.not(saved()::contains)).toList());
        for (String added : List.of(
                "rising/@route",
                "rising/@route",
                "rising/@route",
                "rising/@route",
                "unit1",
                "Unit1",
                "Train/shared1",
                "C1")) {
            tools.delete(sketch.at(added));
        }
        assertEquals(List.of(), sketch.refusals);
        assertEquals(before, sketch.text());
    }

    @Test
    void eachWarningIsOnAShapeOfBothDiagramsAndOnTheNearestWithin() {
        try (Sketch faulty = new Sketch("""
                system S
                subsystem U(unused = 1) {
                  component c exponential(rate = 1) dormancy 0.5
                  component idle[2] fixed(failure = 0.1)
                  top c
                }
                subsystem V { block u : U  top u }
                component m {
                  state up level 2 probability 0.333
                  state half level 1 probability 0.333
                  state down level 0 probability 0.333
                }
                component spare[3] fixed(failure = 0.1)
                block v[2] : V
                component r[2] repairable(rate = 1e-3, repair = 0.1)
                block b = sum(v[*], m, r[*])
                ccf g of r[*] : shock(rate = 1e-4)
                initiator i { fork b { works: end a  from 1: end b } }
                tree t { fork "Q" { case y at 0.5: end a  case n at 0.4: end b } }
                top b
                """)) {
            LabelServices labels = new LabelServices();
            ShapeServices shapes = new ShapeServices();
            List<Finding> warnings = ModelValidator.validate(faulty.model);
            assertTrue(warnings.size() >= 8, warnings::toString);
            for (boolean tree : List.of(true, false)) {
                String marked = Stream.of(
                                List.of(faulty.model),
                                shapes.shapes(faulty.model),
                                shapes.settings(faulty.model, tree),
                                shapes.relations(faulty.model))
                        .flatMap(List::stream)
                        .map(labels::problems)
                        .collect(Collectors.joining());
                warnings.forEach(warning -> assertTrue(marked.contains(warning.message()), warning.message()));
            }
            for (String shape : List.of(
                    "U/unused",
                    "U/c",
                    "U/idle",
                    "V/u",
                    "v",
                    "spare",
                    "m/@behaviour/up",
                    "g",
                    "i/@route/@branches.1",
                    "t/@route")) {
                assertTrue(labels.hasOnlyWarnings(faulty.at(shape)), shape);
            }
            assertFalse(labels.hasOnlyWarnings(faulty.at("i/@route")));
        }
    }
}
