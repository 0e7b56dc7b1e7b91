package org.cofault.dsl.ide;

public class MssIdeModule extends AbstractMssIdeModule {}
