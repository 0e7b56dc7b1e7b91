package org.cofault.ui.internal.product;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * Sirius sorts its content in the Project Explorer ahead of that of the Java tools, and Eclipse logs a warning at each
 * start if those are missing. A plugin.xml cannot take their place, since the user may install them later.
 */
final class JavaContentStandIn {
    private static final String EXTENSION = """
            <plugin>
              <extension point="org.eclipse.ui.navigator.navigatorContent">
                <navigatorContent id="org.eclipse.jdt.java.ui.javaContent" name="Java" sortOnly="true"/>
              </extension>
            </plugin>
            """;

    private JavaContentStandIn() {}

    static void addIfNeeded() {
        // The launcher sets this property, which allows extensions that last until the workbench ends.
        if (Boolean.getBoolean("eclipse.registry.nulltoken")
                && Platform.getBundle("org.eclipse.sirius.ui") != null
                && Platform.getBundle("org.eclipse.jdt.ui") == null) {
            Platform.getExtensionRegistry()
                    .addContribution(
                            new ByteArrayInputStream(EXTENSION.getBytes(StandardCharsets.UTF_8)),
                            ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(JavaContentStandIn.class)),
                            false,
                            null,
                            null,
                            null);
        }
    }
}
