package org.cofault.ui.editor.internal.live;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** Whether editors show live results. The workspace keeps the choice. */
public final class LiveSetting {
    static final String NODE = "org.cofault.ui.editor";
    static final String KEY = "liveResults";

    private LiveSetting() {}

    public static boolean isOn() {
        return node().getBoolean(KEY, true);
    }

    static void set(boolean on) {
        node().putBoolean(KEY, on);
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.get().error("The choice of live results cannot be saved.", e);
        }
    }

    static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }
}
