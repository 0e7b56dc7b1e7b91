package org.cofault.design.ui.internal;

import com.google.inject.Injector;
import org.cofault.dsl.MssStandaloneSetup;
import org.cofault.dsl.resource.MssResource;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets EMF, and so Sirius, load {@code .mss} files in the workbench. */
public final class ModelResourceFactory implements Resource.Factory {
    private final Injector injector = new MssStandaloneSetup() {
        @Override
        public void register(Injector created) {
            // The extension point has registered this factory, and it must stay.
        }
    }.createInjectorAndDoEMFRegistration();

    @Override
    public Resource createResource(URI uri) {
        Resource resource = uri.isPlatformResource() ? new SharedText() : new MssResource();
        injector.injectMembers(resource);
        resource.setURI(uri);
        return resource;
    }
}
