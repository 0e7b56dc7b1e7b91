package org.cofault.benchmark;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/** Models that are written with arrays and subsystems, each with its unreliability from a formula of its own. */
final class Plants {
    private Plants() {}

    /** A row of stations that fails where two neighbours have. */
    static Families.Member pipeline(int stations) {
        String text = "system Pipeline parameter n = " + stations
                + " component s[i = 1 to n] fixed(failure = (1 + i / n) / 1000)"
                + " block pair[i = 2 to n] = parallel(s[i - 1], s[i]) block all = series(pair[*]) top all";
        double lastWorks = 1;
        double lastFailed = 0;
        double stopped = 0;
        for (int i = 1; i <= stations; i++) {
            double failure = (1 + (double) i / stations) / 1000;
            stopped += lastFailed * failure;
            double works = (lastWorks + lastFailed) * (1 - failure);
            lastFailed = lastWorks * failure;
            lastWorks = works;
        }
        return new Families.Member("pipeline-" + stations, text, stopped);
    }

    /** Strings of three-state turbines, each behind all the cables before it, and two transformers. */
    static Families.Member windFarm(int strings, int each) {
        String text = """
                system Farm parameter strings = %d parameter each = %d parameter cut = 0.002
                subsystem Row(n) {
                  component t[n] {
                    state full level 3.6 probability rest
                    state half level 1.8 probability 0.03
                    state off level 0 probability 0.04
                  }
                  component c[n] fixed(failure = cut)
                  block fed[i = 1 to n] = supported(t[i] by c[1 to i])
                  block all = sum(fed[*])
                  ccf storm of t[*] at 0.25 : shock(probability = 0.01)
                  top all
                }
                block row[strings] : Row(n = each)
                component x[2] fixed(failure = 0.005) level 0.6 * 3.6 * strings * each
                ccf fire of x[*] : beta(0.1)
                block farm = series(sum(row[*]), sum(x[*]))
                top farm
                analysis { demand 0.8 * 3.6 * strings * each }
                """.formatted(strings, each);
        double[] string = new double[2 * each + 1];
        addString(string, 0.99, 1);
        addString(string, 0.01, 0.75);
        double[] farm = {1};
        for (int i = 0; i < strings; i++) {
            farm = MathArrays.convolve(farm, string);
        }
        double enough =
                Arrays.stream(farm, (8 * strings * each + 4) / 5, farm.length).sum();
        return new Families.Member("wind-farm-" + strings + "x" + each, text, 1 - enough * 0.9955 * 0.9955 * 0.9995);
    }

    /** Adds one case of the storm, in halves of a turbine, by the place of the first cable that is cut. */
    private static void addString(double[] string, double weight, double spared) {
        double[] turbine = {1 - 0.96 * spared, 0.03 * spared, 0.93 * spared};
        double[] reached = {1};
        for (int intact = 0; reached.length <= string.length; intact++) {
            double chance = Math.pow(0.998, intact) * (reached.length == string.length ? 1 : 0.002);
            for (int halves = 0; halves < reached.length; halves++) {
                string[halves] += weight * chance * reached[halves];
            }
            reached = MathArrays.convolve(reached, turbine);
        }
    }
}
