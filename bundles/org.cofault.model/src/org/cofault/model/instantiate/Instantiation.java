package org.cofault.model.instantiate;

import org.cofault.model.instance.InstanceFactory;
import org.cofault.model.instance.Origin;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** The transformation from a model as written to its instance. A half-built model gives a half-built instance. */
public final class Instantiation {
    private Instantiation() {}

    public static SystemInstance of(SystemModel model) {
        SystemInstance instance = InstanceFactory.eINSTANCE.createSystemInstance();
        instance.setName(model.getName());
        instance.setDescription(model.getDescription());
        instance.setSource(model);
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        ((InternalEList<Declaration>) instance.getDeclarations()).addAllUnique(copier.copyAll(model.getDeclarations()));
        copier.copyReferences();
        instance.setTrace(InstanceFactory.eINSTANCE.createTrace());
        copier.forEach((source, element) -> {
            Origin origin = InstanceFactory.eINSTANCE.createOrigin();
            origin.setElement(element);
            origin.setSource(source);
            ((InternalEList<Origin>) instance.getTrace().getOrigins()).addUnique(origin);
        });
        return instance;
    }
}
