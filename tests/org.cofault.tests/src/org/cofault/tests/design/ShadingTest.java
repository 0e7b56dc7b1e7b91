package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cofault.design.ModelPaths;
import org.cofault.design.Shading;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SystemModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The full paths of results lead to the model as it is written. */
class ShadingTest {
    private static final SystemModel MODEL = MssText.parse("m.mss", """
            system S
            subsystem Train { component valve fixed(failure = 0.1) top valve }
            component valve fixed(failure = 0.1)
            component `pump.north` fixed(failure = 0.1)
            block train[2] : Train
            gate g = or(train[1].valve, valve)
            initiator burst { fork g { works: end safe fails: then later } }
            tree later { end lost }
            """).model();

    @ParameterizedTest
    @CsvSource({
        "train[2].valve, train valve",
        "train[1], train",
        "pump.north, pump.north",
        "burst.safe, burst safe",
        "burst.lost, burst lost",
        "train[1].pump, ''",
        "nothing, ''"
    })
    void followsAPath(String path, String steps) {
        assertEquals(
                steps,
                new ModelPaths(MODEL)
                        .follow(path).stream().map(NamedElement::getName).collect(Collectors.joining(" ")));
    }

    @Test
    void aShapeShowsTheHighestOfWhatItStandsFor() {
        Shading shading = new Shading(
                MODEL, Map.of("valve", 0.009, "train[1].valve", 0.2, "train[2].valve", 0.6, "pump.north", Double.NaN));
        ModelPaths paths = new ModelPaths(MODEL);
        assertEquals(
                "FV 0.900%",
                shading.of(paths.follow("valve").get(0)).orElseThrow().label());
        assertEquals(0, shading.of(paths.follow("valve").get(0)).orElseThrow().step());
        assertEquals(
                "FV ≤ 60.0%",
                shading.of(paths.follow("train[1].valve").get(1)).orElseThrow().label());
        assertEquals(
                3,
                shading.of(MODEL.eResource().getEObject("g/@expression/@inputs.0"))
                        .orElseThrow()
                        .step());
        assertEquals(Optional.empty(), shading.of(paths.follow("train").get(0)));
        assertEquals(Optional.empty(), shading.of(paths.follow("pump.north").get(0)));
    }
}
