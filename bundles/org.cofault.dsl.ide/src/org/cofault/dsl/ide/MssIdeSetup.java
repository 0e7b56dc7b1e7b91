package org.cofault.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.cofault.dsl.MssRuntimeModule;
import org.cofault.dsl.MssStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

public class MssIdeSetup extends MssStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new MssRuntimeModule(), new MssIdeModule()));
    }
}
