package org.gridclear.api.internal;

import org.eclipse.emf.ecore.EcorePackage;
import org.gridclear.dsl.MarketFiles;
import org.gridclear.model.market.MarketPackage;

/** Loads what every input needs, on the second core, while a command reads its arguments and its file. */
public final class Preload {
    private Preload() {}

    /** Returns at once. */
    public static void start() {
        Thread thread = new Thread(Preload::language, "Gridclear preload");
        thread.setDaemon(true);
        // Reading the input meets the same fault, and reports it.
        thread.setUncaughtExceptionHandler((failed, fault) -> {});
        thread.start();
    }

    /** Comes before any other use of EMF, whose classes can deadlock if two threads initialise them at once. */
    public static synchronized void metamodel() {
        EcorePackage.eINSTANCE.eClass();
        MarketPackage.eINSTANCE.eClass();
    }

    private static void language() {
        metamodel();
        MarketFiles.library("gridclear:nodal");
    }
}
