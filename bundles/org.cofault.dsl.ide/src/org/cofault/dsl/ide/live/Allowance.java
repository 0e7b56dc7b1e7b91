package org.cofault.dsl.ide.live;

import java.time.Duration;

/** What each topic of live results may take: little, since nobody has asked for them. */
public record Allowance(Duration time, long bytes) {
    public static final Allowance USUAL = new Allowance(
            Duration.ofSeconds(3), Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4));
}
