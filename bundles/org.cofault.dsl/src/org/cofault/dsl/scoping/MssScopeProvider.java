package org.cofault.dsl.scoping;

public class MssScopeProvider extends AbstractMssScopeProvider {}
