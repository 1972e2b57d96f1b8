package org.rmsched.dsl;

/** Registers the language with EMF, for programs that load .rms files as EMF resources. */
public class RmsStandaloneSetup extends RmsStandaloneSetupGenerated {}
