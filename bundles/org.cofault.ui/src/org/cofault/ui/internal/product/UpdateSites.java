package org.cofault.ui.internal.product;

import java.io.File;
import java.net.URI;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.ServiceCaller;
import org.eclipse.core.runtime.preferences.ConfigurationScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.repository.IRepository;
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Tells Install New Software of the update site that comes with the workbench, wherever that is unpacked, and of the
 * Eclipse release. That one is disabled, so that nothing is contacted until the user asks for it.
 */
final class UpdateSites {
    private static final URI ECLIPSE = URI.create("https://download.eclipse.org/releases/2025-09");
    private static final String OFFERED = "offeredSite";

    private UpdateSites() {}

    static void offer() throws BackingStoreException {
        File folder = new File(Platform.getInstallLocation().getURL().getPath(), "update-site");
        IEclipsePreferences installation = ConfigurationScope.INSTANCE.getNode("org.cofault.ui");
        String before = installation.get(OFFERED, null);
        URI site = folder.toURI();
        if (!folder.isDirectory() || site.toString().equals(before)) {
            return;
        }
        ServiceCaller.callOnce(UpdateSites.class, IProvisioningAgent.class, agent -> {
            for (IRepositoryManager<?> sites : List.of(
                    agent.getService(IMetadataRepositoryManager.class),
                    agent.getService(IArtifactRepositoryManager.class))) {
                if (before == null) {
                    add(sites, ECLIPSE, "Eclipse 2025-09");
                    sites.setEnabled(ECLIPSE, false);
                } else {
                    sites.removeRepository(URI.create(before));
                }
                add(sites, site, "Cofault");
            }
            installation.put(OFFERED, site.toString());
        });
        installation.flush();
    }

    private static void add(IRepositoryManager<?> sites, URI site, String name) {
        sites.addRepository(site);
        sites.setRepositoryProperty(site, IRepository.PROP_NICKNAME, name);
    }
}
