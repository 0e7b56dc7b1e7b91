package org.cofault.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.cofault.dsl.MssRuntimeModule;
import org.cofault.dsl.MssStandaloneSetup;
import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.util.Modules2;

public class MssIdeSetup extends MssStandaloneSetup {

    @Override
    public Injector createInjector() {
        // The grammar finds the metamodel by its namespace.
        EPackage.Registry.INSTANCE.putIfAbsent(MssPackage.eNS_URI, MssPackage.eINSTANCE);
        return Guice.createInjector(Modules2.mixin(new MssRuntimeModule(), new MssIdeModule()));
    }
}
