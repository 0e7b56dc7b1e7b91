package org.cofault.dsl;

public class MssRuntimeModule extends AbstractMssRuntimeModule {}
