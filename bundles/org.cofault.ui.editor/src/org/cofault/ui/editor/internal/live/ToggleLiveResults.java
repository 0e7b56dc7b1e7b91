package org.cofault.ui.editor.internal.live;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.commands.ToggleState;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;

/** Turns live results on or off in all editors. */
public final class ToggleLiveResults extends AbstractHandler {
    private static final String COMMAND = "org.cofault.ui.editor.liveResults";

    @Override
    public Object execute(ExecutionEvent event) {
        set(!LiveSetting.isOn());
        return null;
    }

    static void set(boolean on) {
        LiveSetting.set(on);
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(COMMAND)
                .getState(RegistryToggleState.STATE_ID)
                .setValue(on);
    }

    /** The tick in the menus. */
    public static final class Tick extends ToggleState {
        public Tick() {
            setValue(LiveSetting.isOn());
        }
    }
}
