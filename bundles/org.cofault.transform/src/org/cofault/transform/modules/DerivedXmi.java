package org.cofault.transform.modules;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.query.Systems;
import org.cofault.transform.bn.BayesianNetwork;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/**
 * Saves derived models with copies of their instance, the system model and all that it imports. Trace links then stay
 * inside the file, so that they resolve without Cofault's parser and whatever becomes of the text.
 */
public final class DerivedXmi {
    private DerivedXmi() {}

    /** The network of the whole system comes first. */
    public static byte[] of(List<EObject> derived) throws IOException {
        SystemInstance system = (SystemInstance) ((BayesianNetwork) derived.get(0)).getSystem();
        List<EObject> roots = new ArrayList<>(derived);
        roots.add(system);
        roots.addAll(Systems.files(system.getSource()));
        // What is still outside is built in, such as the library of units.
        EcoreUtil.ExternalCrossReferencer.find(roots).keySet().stream()
                .map(EcoreUtil::getRootContainer)
                .distinct()
                .forEach(roots::add);
        XMIResourceImpl resource = new XMIResourceImpl();
        resource.getContents().addAll(EcoreUtil.copyAll(roots));
        // References by position would take quadratic time.
        int count = 0;
        for (Iterator<EObject> all = resource.getAllContents(); all.hasNext(); count++) {
            resource.setID(all.next(), "e" + count);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (RuntimeException unwritable) {
            // EMF has no narrower type for text that XML cannot hold.
            throw new IOException("The model cannot be saved as XMI. " + unwritable.getMessage(), unwritable);
        }
        return out.toByteArray();
    }
}
