package org.cofault.cli;

import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import org.cofault.dsl.resource.BareReader;
import org.cofault.dsl.syntax.BareParser;
import org.cofault.exchange.common.XmlParsers;
import org.cofault.model.instance.InstancePackage;
import org.cofault.solver.util.Tasks;

/**
 * Sets up EMF and the grammar on another core while this one parses the arguments. EMF's packages set each other up in
 * circles, which two threads must not enter at once. So this one must not use them before {@link #finish}.
 */
final class Preloading {
    private static final List<String> READING_COMMANDS = List.of("analyse", "analyze", "validate", "report", "verify");

    private final Thread thread = new Thread(this::load, "Cofault preloading");
    private boolean text;
    private boolean xml;

    void start(String[] arguments) {
        if (arguments.length > 1 && READING_COMMANDS.contains(arguments[0])) {
            for (String argument : arguments) {
                text |= argument.endsWith(".mss");
                xml |= argument.endsWith(".xml");
            }
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Does a share of the work that needs no EMF, and waits for the rest. */
    void finish() {
        if (!thread.isAlive()) {
            return;
        }
        // EMF's first factory will need Java's tables of locales.
        new SimpleDateFormat("y", Locale.ENGLISH).toPattern();
        if (xml) {
            XmlParsers.preload();
        }
        if (text) {
            BareParser.preload();
        }
        try {
            thread.join();
        } catch (InterruptedException stopped) {
            throw Tasks.cancelled();
        }
    }

    private void load() {
        InstancePackage.eINSTANCE.getSystemInstance();
        if (text) {
            BareReader.preload();
        }
    }
}
