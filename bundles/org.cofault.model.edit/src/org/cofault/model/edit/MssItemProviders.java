package org.cofault.model.edit;

import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/** Labels, icons and properties for the elements of a system model. */
public final class MssItemProviders extends ReflectiveItemProviderAdapterFactory {
    @Override
    public boolean isFactoryForType(Object type) {
        return type == MssPackage.eINSTANCE
                || type instanceof EObject element && element.eClass().getEPackage() == MssPackage.eINSTANCE
                || supportedTypes.contains(type);
    }
}
