package org.gridclear.io;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Import;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Study;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.structure.VisibleFiles;

/** An imported model while it is built: a file that imports the design library, with one system and its study. */
public final class Draft {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;

    private final ModelFile root = FACTORY.createModelFile();
    private final PowerSystem system = FACTORY.createPowerSystem();
    private final Findings findings = new Findings();
    private final ModelFile library;
    private final Places places;

    /** Whatever has no place of its own is placed at the start of the file named. */
    public Draft(String systemName, String file, ModelFile library) {
        this.library = library;
        places = new Places(file);
        Import designs = FACTORY.createImport();
        designs.setLocation("gridclear:designs");
        designs.setFile(library);
        root.getImports().add(designs);
        system.setName(systemName);
        root.getDeclarations().add(system);
        root.eAdapters().add(places);
    }

    public PowerSystem system() {
        return system;
    }

    public Findings findings() {
        return findings;
    }

    public <T extends EObject> T place(T object, Position position) {
        return places.place(object, position);
    }

    /** Names an element and puts it last in the system. */
    public <T extends Element> T add(T element, String name, Position position) {
        element.setName(name);
        system.getElements().add(element);
        return place(element, position);
    }

    /** Parameters come before the system, and all else after it. */
    public <T extends Declaration> T declare(T declaration, String name) {
        declaration.setName(name);
        List<Declaration> all = root.getDeclarations();
        all.add(declaration instanceof Parameter ? all.indexOf(system) : all.size(), declaration);
        return declaration;
    }

    /** A design that the library is known to have. */
    public Market design(String name) {
        return VisibleFiles.from(library).all(Market.class).stream()
                .filter(market -> name.equals(market.getName()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the design library has no market " + name));
    }

    /** Declares the study of the system under one design. Times are in minutes, and the gap is in percent. */
    public Study study(String name, Market market, long duration, int step, double gap) {
        Study study = declare(FACTORY.createStudy(), name);
        study.setSystem(system);
        study.getMarkets().add(market);
        study.setDuration(Quantities.duration(duration));
        study.setStep(Quantities.duration(step));
        study.setGap(Quantities.of(gap, "%"));
        return study;
    }

    /** Errors are thrown; the findings of the reading are warnings and notes. */
    public Reading finish(List<SourceText> sources, List<Finding> further) throws BadInputException {
        further.forEach(findings::add);
        findings.throwIfErrors();
        return new Reading(root, List.copyOf(sources), findings.remarks());
    }
}
