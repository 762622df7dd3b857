package org.gridclear.dsl;

/** Binds the services of the language. */
public class MarketRuntimeModule extends AbstractMarketRuntimeModule {}
