package org.cofault.dsl.validation;

public class MssValidator extends AbstractMssValidator {}
