package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Unit;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** The built-in units. A name that is declared nowhere else refers to one of these. */
public final class Units {
    /** The address of the library that holds them. */
    public static final URI ADDRESS = URI.createURI("cofault:/units");

    private static final Map<String, Unit> BY_NAME = new LinkedHashMap<>();
    private static final Library LIBRARY = MssFactory.eINSTANCE.createLibrary();

    static {
        LIBRARY.setName("units");
        define(BigDecimal.ONE.divide(BigDecimal.valueOf(60), Calculator.PRECISION), "min", "mins");
        define(BigDecimal.ONE, "h", "hour", "hours");
        define(BigDecimal.valueOf(24), "day", "days");
        define(BigDecimal.valueOf(730), "month", "months");
        define(BigDecimal.valueOf(8760), "year", "years");
        define(new BigDecimal("1e-9"), "FIT", "FITs");
        new ResourceImpl(ADDRESS).getContents().add(LIBRARY);
    }

    private Units() {}

    public static Map<String, Unit> byName() {
        return Collections.unmodifiableMap(BY_NAME);
    }

    /** Whether it is a rate, and not a time. */
    public static boolean isRate(Unit unit) {
        return unit.getName().startsWith("FIT");
    }

    private static void define(BigDecimal value, String... names) {
        for (String name : names) {
            Unit unit = MssFactory.eINSTANCE.createUnit();
            unit.setName(name);
            unit.setValue(value);
            LIBRARY.getDeclarations().add(unit);
            BY_NAME.put(name, unit);
        }
    }
}
