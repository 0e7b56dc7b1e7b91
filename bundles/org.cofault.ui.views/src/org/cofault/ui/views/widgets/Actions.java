package org.cofault.ui.views.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Builds the actions of toolbars and menus. */
public final class Actions {
    private Actions() {}

    public static Action of(String text, Runnable effect) {
        return new Action(text) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }

    public static Action of(String text, String icon, Runnable effect) {
        Action action = of(text, effect);
        action.setImageDescriptor(icon(icon));
        return action;
    }

    /** @param icon may be null */
    public static Action toggle(String text, String icon, boolean checked, Consumer<Boolean> effect) {
        Action action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                effect.accept(isChecked());
            }
        };
        action.setImageDescriptor(icon == null ? null : icon(icon));
        action.setChecked(checked);
        return action;
    }

    /** One of several that exclude each other. */
    public static Action option(String text, boolean chosen, Runnable effect) {
        Action action = new Action(text, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    effect.run();
                }
            }
        };
        action.setChecked(chosen);
        return action;
    }

    /** JFace would read what follows a last @ or tab as a key. */
    public static String inMenu(String text) {
        return literal(text) + (text.contains("@") || text.contains("\t") ? "\t" : "");
    }

    /** In labels and menus an ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    private static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Actions.class, "icons/" + name + ".svg")
                .orElseThrow();
    }
}
