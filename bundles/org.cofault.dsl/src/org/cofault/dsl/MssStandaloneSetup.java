package org.cofault.dsl;

import com.google.inject.Injector;
import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EPackage;

/** Registers the language with EMF outside a workbench. */
public class MssStandaloneSetup extends MssStandaloneSetupGenerated {
    /** Makes {@code .mss} files loadable through any resource set. */
    public static void doSetup() {
        new MssStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    @Override
    public Injector createInjector() {
        // The grammar refers to the metamodel by its namespace, which is known only once the package is loaded.
        EPackage.Registry.INSTANCE.putIfAbsent(MssPackage.eNS_URI, MssPackage.eINSTANCE);
        return super.createInjector();
    }
}
