package org.cofault.model.edit;

import java.util.List;
import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/** Labels, icons and properties for the elements of a system model. */
public final class MssItemProviders extends ReflectiveItemProviderAdapterFactory {
    public MssItemProviders() {
        reflectiveItemProviderAdapter = new ReflectiveItemProvider(this) {
            @Override
            public String getText(Object object) {
                return Labels.text((EObject) object);
            }

            @Override
            public Object getImage(Object object) {
                return Labels.icon((EObject) object);
            }

            @Override
            public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
                return PropertySheets.of((EObject) object).stream()
                        .<IItemPropertyDescriptor>map(property -> new TextDescriptor(adapterFactory, property))
                        .toList();
            }
        };
    }

    @Override
    public boolean isFactoryForType(Object type) {
        return type == MssPackage.eINSTANCE
                || type instanceof EObject element && element.eClass().getEPackage() == MssPackage.eINSTANCE
                || supportedTypes.contains(type);
    }
}
