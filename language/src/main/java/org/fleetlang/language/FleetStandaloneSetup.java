package org.fleetlang.language;

/** Registers the language with EMF outside Eclipse. */
public class FleetStandaloneSetup extends FleetStandaloneSetupGenerated {}
