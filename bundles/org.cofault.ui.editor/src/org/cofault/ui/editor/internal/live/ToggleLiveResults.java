package org.cofault.ui.editor.internal.live;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** Turns live results on or off in all editors. */
public final class ToggleLiveResults extends AbstractHandler implements IElementUpdater {
    private static final String COMMAND = "org.cofault.ui.editor.liveResults";

    @Override
    public Object execute(ExecutionEvent event) {
        set(!LiveSetting.isOn());
        return null;
    }

    static void set(boolean on) {
        LiveSetting.set(on);
        PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(COMMAND, null);
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(LiveSetting.isOn());
    }
}
