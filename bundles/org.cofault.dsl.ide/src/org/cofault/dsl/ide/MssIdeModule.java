package org.cofault.dsl.ide;

import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import org.eclipse.xtext.generator.IShouldGenerate;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.validation.IResourceValidator;

/** Xtext's builder only parses, links and indexes. {@code ModelText} checks the files that are open. */
public class MssIdeModule extends AbstractMssIdeModule {
    public static final String EXTENSION = "mss";

    public IResourceValidator bindIResourceValidator() {
        return IResourceValidator.NULL;
    }

    public IShouldGenerate bindIShouldGenerate() {
        return (resource, cancelled) -> false;
    }

    /** Not the global registry, which belongs to other editors in the process. */
    @Provides
    @Singleton
    IResourceServiceProvider.Registry languages(Provider<IResourceServiceProvider> language) {
        IResourceServiceProvider.Registry registry = new ResourceServiceProviderRegistryImpl();
        registry.getExtensionToFactoryMap()
                .put(EXTENSION, (IResourceServiceProvider.Provider) (file, type) -> language.get());
        return registry;
    }
}
