package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.cofault.transform.tougf.BnToUgf;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class TransformationTest {
    @Test
    void everyPartHasOneNodeThatTracesBackToIt() {
        SystemModel model = example("bridge").model();
        BayesianNetwork network = SystemToBn.transform(Instantiation.of(model), Variant.PLAIN);
        Set<Part> parts = Set.copyOf(Systems.declared(model, Part.class));
        for (List<? extends Traced> derived :
                List.of(network.getNodes(), BnToUgf.transform(network).getFunctions())) {
            List<EObject> sources = derived.stream()
                    .filter(element -> element.getRole() == Role.PART)
                    .map(Traced::getSource)
                    .map(Origins::source)
                    .toList();
            assertEquals(parts, Set.copyOf(sources));
            assertEquals(parts.size(), sources.size());
            assertTrue(derived.stream()
                    .allMatch(element -> EcoreUtil.isAncestor(model, Origins.source(element.getSource()))));
        }
    }

    @Test
    void aWideGateStaysOneFunction() {
        SystemModel model = model(repeated(50, "component c# fixed(failure = 0.1)", "\n") + " gate g = vote(3 of "
                        + repeated(50, "c#", ", ") + ") top g")
                .model();
        BayesianNetwork network = SystemToBn.transform(Instantiation.of(model), Variant.PLAIN);
        assertEquals(51, network.getNodes().size());
        assertEquals(48, ((Primitive) ((FunctionNode) network.getTop()).getFunction()).getK());
    }
}
