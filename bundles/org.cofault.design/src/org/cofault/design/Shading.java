package org.cofault.design;

import java.io.File;
import java.net.URI;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.cofault.model.mss.Part;
import org.eclipse.emf.common.CommonPlugin;

/** Where the results layer gets its numbers. */
public final class Shading {
    private static volatile BiFunction<URI, String, OptionalDouble> source = (file, name) -> OptionalDouble.empty();

    private Shading() {}

    /** Sets the function from a file's location and a part's name to its Fussell-Vesely importance. */
    public static void register(BiFunction<URI, String, OptionalDouble> importance) {
        source = importance;
    }

    /** Empty if there is no result for the part. */
    public static OptionalDouble importance(Part part) {
        if (part == null || part.eResource() == null) {
            return OptionalDouble.empty();
        }
        String path = CommonPlugin.resolve(part.eResource().getURI()).toFileString();
        OptionalDouble value =
                path == null ? OptionalDouble.empty() : source.apply(new File(path).toURI(), part.getName());
        return value.stream().filter(Double::isFinite).findAny();
    }
}
