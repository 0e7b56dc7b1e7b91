package org.cofault.design;

import java.lang.reflect.Method;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Hands the viewpoint to Sirius, if that is installed. Reflection lets the bundle build without it. */
public final class Activator implements BundleActivator {
    private static final String DESCRIPTION = "org.cofault.design/description/cofault.odesign";

    @Override
    public void start(BundleContext context) throws ReflectiveOperationException {
        for (Bundle bundle : context.getBundles()) {
            if ("org.eclipse.sirius".equals(bundle.getSymbolicName()) && bundle.getState() != Bundle.INSTALLED) {
                Class<?> registry =
                        bundle.loadClass("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
                registry.getMethod("registerFromPlugin", String.class)
                        .invoke(registry.getMethod("getInstance").invoke(null), DESCRIPTION);
                Refusals.showWith(message -> later(() -> openDialog(bundle, message)));
                return;
            }
        }
    }

    @Override
    public void stop(BundleContext context) {
        // Sirius disposes of its registry itself.
    }

    private static void openDialog(Bundle sirius, String message) {
        try {
            Class<?> plugin = sirius.loadClass("org.eclipse.sirius.tools.api.SiriusPlugin");
            Method getter =
                    sirius.loadClass(plugin.getName() + "$Implementation").getMethod("getUiCallback");
            getter.getReturnType()
                    .getMethod("openError", String.class, String.class)
                    .invoke(getter.invoke(plugin.getMethod("getDefault").invoke(null)), "Nothing was changed", message);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(message, e);
        }
    }

    /** A dialog that opens while a label is being typed over would leave the diagram deaf to keys. */
    private static void later(Runnable work) {
        try {
            Class<?> display = Platform.getBundle("org.eclipse.swt").loadClass("org.eclipse.swt.widgets.Display");
            display.getMethod("asyncExec", Runnable.class)
                    .invoke(display.getMethod("getDefault").invoke(null), work);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The message cannot be shown.", e);
        }
    }
}
