package org.gridclear.dsl;

/** Sets up the language without the Equinox extension registry. */
public class MarketStandaloneSetup extends MarketStandaloneSetupGenerated {}
