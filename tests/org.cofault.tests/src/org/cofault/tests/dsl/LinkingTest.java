package org.cofault.tests.dsl;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.cofault.tests.model.Checks;
import org.cofault.tests.model.Samples;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.junit.jupiter.api.Test;

class LinkingTest {
    @Test
    void unknownNamesComeWithAGuess() {
        String pump = "component pumpNorth fixed(failure = 0.1)\n";
        Problem problem =
                assertError("unknown-name", "Did you mean 'pumpNorth'?", pump + "block x = sum(a, pumpNroth)");
        assertEquals(new Location("test.mss", 7, 18), problem.location());
        assertError("unknown-name", "no part named 'valve'. Declare it", pump + "block x = valve");
        assertError("unknown-name", "'p' is a parameter, not a part", "parameter p = 1 block x = p");
        assertError("unknown-name", "'a' is a component, not a type", "component x : a");
        assertClean("block x = sum(a, pumpNorth)\n" + pump);
    }

    @Test
    void statesAreLocal() {
        String model = """
                component x { state up level 1 initial state down level 0 transition up -> down rate 1 }
                component y { state up level 1 initial state off level 0 transition up -> %s rate 1 }
                """;
        assertError("unknown-name", "no state named 'down' in this state space", model.formatted("down"));
        assertClean(model.formatted("off"));
    }

    @Test
    void aNameIsTheSameHoweverItIsWritten() {
        assertClean("block Ku\u0308hler = `a` block x = K\u00FChler block `p.q` = x block y = `p\\u002Eq`");
    }

    @Test
    void scopesAgreeWithLinking() {
        SystemModel model = Checks.model("system S parameter p = 0 component `a.b` fixed(failure = p) top `a.b`");
        Top top = Systems.declared(model, Top.class).get(0);
        IScope scope = ((XtextResource) model.eResource())
                .getResourceServiceProvider()
                .get(IScopeProvider.class)
                .getScope(top, Literals.TOP__PART);
        List<String> names = new ArrayList<>();
        scope.getAllElements().forEach(element -> names.add(element.getName().toString()));
        assertEquals(List.of("a.b"), names);
        assertSame(
                top.getPart(),
                scope.getSingleElement(QualifiedName.create("a.b")).getEObjectOrProxy());
        assertNull(scope.getSingleElement(QualifiedName.create("p")));
    }

    @Test
    void fragmentsOutlastAnInsertion() {
        SystemModel model = Checks.model(Samples.EVERYTHING);
        Resource resource = model.eResource();
        Map<String, EObject> byFragment = new HashMap<>();
        resource.getAllContents()
                .forEachRemaining(element -> byFragment.put(resource.getURIFragment(element), element));
        assertTrue(byFragment
                .keySet()
                .containsAll(List.of("a", "@top", "m/@behaviour/down", "whole/@expression/@inputs.1")));
        model.getDeclarations().add(0, MssFactory.eINSTANCE.createBlock());
        byFragment.forEach((fragment, element) -> assertSame(element, resource.getEObject(fragment), fragment));
        assertNull(resource.getEObject("a/@expression/@inputs.9"));
    }

    @Test
    void namesakesHaveDistinctFragments() {
        SystemModel model = ModelFiles.parse("t", "system S block `/@x` = y block `/@x` = y top y top y")
                .model();
        Resource resource = model.eResource();
        model.getDeclarations().forEach(each -> assertSame(each, resource.getEObject(resource.getURIFragment(each))));
    }
}
