package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.model.edit.MssItemProviders;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.jface.resource.ImageDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemProvidersTest {
    private static final String TEXT = """
            system S
            parameter p = 0.1
            type T fixed(failure = 0.3)
            component a exponential(rate = 0.01)
            component b exponential(rate = 0.01)
            component m {
              state up level 1 probability 0.9
              state down level 0 probability 0.1
            }
            gate g = vote(2 of a, b, m)
            gate h = or(g, a)
            block t = table(m) {
              when 1 then 1 at 0.9, 0 at 0.1
              otherwise 0
            }
            ccf c of a, b : mgl(0.2)
            ccf s of a at 0.5, m : shock(rate = 0.001)
            subsystem U(part source, r = 2 * p) { component v fixed(failure = r) level 1 + 1 top v }
            block u[i = 1 to 3] : U(source = a, r = p / i)
            component w repairable(rate = 2 FIT, mttr = 1 day) level 2 * 3
            ccf z of u[*].v : shock(probability = 0.1)
            component y profile(5 for 2, 3 for 1)
            crew k of w size 1
            top h
            """;

    private final MssItemProviders providers = new MssItemProviders();
    private final SystemModel model = MssText.parse("m.mss", TEXT).model();

    private IItemPropertyDescriptor property(EObject element, String label) {
        return ((IItemPropertySource) providers.adapt(element, IItemPropertySource.class))
                .getPropertyDescriptor(element, label);
    }

    private EObject element(String name) {
        return name.equals("S") ? model : model.eResource().getEObject(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | Rate                        | p                 | component a exponential(rate = p)
            a | Dormancy                    | 0.5               | (rate = 0.01) dormancy 0.5
            a | Law                         | repairable        | a repairable(rate = 0.01, repair = 0.1)
            w | Law                         | exponential       | w exponential(rate = 2 FIT) level 2 * 3
            T | Law                         | weibull           | T weibull(scale = 10000, shape = 1)
            m | Law                         | lognormal         | m lognormal(mu = 9, sigma = 1)
            y | Law                         | tested            | y tested(rate = 0.0001, interval = 1000)
            w | Law                         | fixed             | w fixed(failure = 0.01) level 2 * 3
            w | Rate                        | mttf = 5 years    | repairable(mttf = 5 years, mttr = 1 day)
            w | Repair                      | p / 8 h           | repair = p / 8 h
            w | Level                       | 10 * p            | level 10 * p
            a | Type                        | T                 | component a : T
            a | Description                 | Main pump         | component a "Main pump" exp
            m | State down: probability     | rest              | level 0 probability rest
            m | State down: fails           | a, b              | probability 0.1 fails a, b
            g | K                           | 3                 | vote(3 of
            h | Kind                        | and               | gate h = and(g, a)
            t | Row 1: outcome 2: probability | p               | 0 at p
            c | Factors                     | p                 | mgl(p)
            s | Probability                 | 0.02              | shock(probability = 0.02)
            s | Member a: chance            | 0.4               | a at 0.4
            p | Bounds                      | 0.05, 0.2         | 0.1 in [0.05, 0.2]
            w | Level                       | 4                 | level 4
            u | Argument source: value      | b                 | source = b
            u | Argument r: value           | p                 | r = p)
            u | Array: last                 | 5                 | i = 1 to 5
            S | Top                         | g                 | top g
            S | Times                       | 5, inf            | time 5, inf
            k | Size                        | 2                 | crew k of w size 2
            w | Failstart                   | 0.02              | failstart 0.02
            s | Recurring                   | true              | shock(rate = 0.001) recurring
            c | Split                       | rate              | mgl(0.2) split rate
            y | Step 2: duration            | 4                 | 3 for 4)
            S | Times                       | 1, 2 to 8 step 2  | time 1, 2 to 8 step 2
            """)
    void setsAValue(String name, String label, String value, String expected) throws IOException {
        property(element(name), label).setPropertyValue(element(name), value);
        assertEquals(value, property(element(name), label).getPropertyValue(element(name)));
        String text = MssText.print(model);
        assertTrue(text.contains(expected), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | Rate                  | fast
            a | Rate                  | -1
            a | Rate                  | ''
            a | Rate                  | 1e999999999
            a | Rate                  | 8 days
            a | Rate                  | 2 * nobody
            a | Rate                  | mttr = 8 h
            a | Law                   | gamma
            a | Name                  | b
            m | State up: probability | 1.2
            m | State up: fails       | nobody
            c | Factors               | 0,1
            g | K                     | 1.5
            p | Bounds                | 0.05
            g/@expression/@inputs.0 | Part | h
            """)
    void refusesAValue(String name, String label, String value) throws IOException {
        String before = MssText.print(model);
        IItemPropertyDescriptor property = property(element(name), label);
        assertThrows(IllegalArgumentException.class, () -> property.setPropertyValue(element(name), value));
        assertEquals(before, MssText.print(model));
    }

    @Test
    void everyKindOfElementHasALabelAndAnIcon() {
        for (EClassifier type : MssPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EClass kind && !kind.isAbstract()) {
                EObject element = EcoreUtil.create(kind);
                IItemLabelProvider labels = (IItemLabelProvider) providers.adapt(element, IItemLabelProvider.class);
                assertNotNull(labels.getText(element), kind.getName());
                assertEquals(
                        16,
                        ImageDescriptor.createFromURL((URL) labels.getImage(element))
                                .getImageData(100)
                                .width);
            }
        }
        assertEquals(
                "CCF group c",
                ((IItemLabelProvider) providers.adapt(model, IItemLabelProvider.class)).getText(element("c")));
    }

    @Test
    void formulasArraysAndPathsAreShownAsWritten() {
        IItemLabelProvider labels = (IItemLabelProvider) providers.adapt(model, IItemLabelProvider.class);
        assertEquals("Block u[i = 1 to 3] : U", labels.getText(element("u")));
        assertEquals("Subsystem U", labels.getText(element("U")));
        assertEquals("Member u[*].v", labels.getText(element("z").eContents().get(0)));
        assertEquals(
                List.of("2 FIT", "mttr = 1 day", "2 * 3"),
                Stream.of("Rate", "Repair", "Level")
                        .map(label -> property(element("w"), label).getPropertyValue(element("w")))
                        .toList());
    }
}
