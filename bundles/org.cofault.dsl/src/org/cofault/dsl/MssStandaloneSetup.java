package org.cofault.dsl;

public class MssStandaloneSetup extends MssStandaloneSetupGenerated {

    public static void doSetup() {
        new MssStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
