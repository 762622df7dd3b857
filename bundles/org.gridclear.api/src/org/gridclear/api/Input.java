package org.gridclear.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.gridclear.api.internal.ModelFolder;
import org.gridclear.api.internal.Preload;
import org.gridclear.api.internal.SeriesLoading;
import org.gridclear.dsl.MarketFiles;
import org.gridclear.io.json.JsonImporter;
import org.gridclear.io.matpower.MatpowerImporter;
import org.gridclear.io.rts.RtsImporter;
import org.gridclear.io.series.Notation;
import org.gridclear.model.market.Import;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Study;
import org.gridclear.model.source.Accents;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.powsybl.GridImporter;

/**
 * An input, read by the reader that its content asks for.
 *
 * @param foreign whether it is in another tool's format
 */
record Input(Path file, Reading reading, boolean foreign) {
    private static final String LIBRARY = "gridclear:designs";

    static Input read(Path path, ReadOptions options) throws BadInputException {
        Preload.metamodel();
        Input input;
        try {
            input = read(Accents.onDisk(path), options.forecastsForMissingActuals(), options.notation());
        } catch (BadInputException e) {
            throw new BadInputException(CodePages.withDoubts(e.findings(), List.of()));
        }
        Reading reading = input.reading();
        return new Input(
                input.file(),
                new Reading(
                        reading.root(), reading.sources(), CodePages.withDoubts(reading.findings(), reading.sources())),
                input.foreign());
    }

    private static Input read(Path path, boolean forecastsForMissingActuals, Notation notation)
            throws BadInputException {
        if (Files.isDirectory(path) && !ModelFolder.holdsMarketFiles(path) && RtsImporter.recognises(path)) {
            return new Input(
                    path,
                    RtsImporter.read(path, MarketFiles.library(LIBRARY), forecastsForMissingActuals, notation),
                    true);
        }
        // An archive of grid files is no workbook, but tables may have a grid file beside them.
        boolean grid = GridImporter.recognises(path) && !(Files.isDirectory(path) && ModelFolder.holdsModel(path));
        Optional<Reading> tables =
                grid && !Files.isDirectory(path) ? Optional.empty() : TableInput.ofFolderOrWorkbook(path, notation);
        if (tables.isPresent()) {
            return new Input(path, tables.get(), true);
        }
        if (grid) {
            return new Input(path, GridImporter.read(path, MarketFiles.library(LIBRARY)), true);
        }
        Path file = Files.isDirectory(path) ? ModelFolder.rootOf(path) : path;
        SourceText source = SourceText.read(file);
        if (JsonImporter.recognises(source)) {
            return new Input(file, JsonImporter.read(source, MarketFiles.library(LIBRARY)), true);
        }
        if (MatpowerImporter.recognises(source)) {
            CompletableFuture<ModelFile> library = CompletableFuture.supplyAsync(() -> MarketFiles.library(LIBRARY));
            Reading reading = MatpowerImporter.read(source);
            addStudy(reading.root(), library.join());
            return new Input(file, reading, true);
        }
        boolean namedAsModel = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.market(\\.gz)?");
        tables = namedAsModel ? Optional.empty() : TableInput.ofText(file, source, notation);
        if (tables.isPresent()) {
            return new Input(file, tables.get(), true);
        }
        boolean looksLikeModel = namedAsModel
                || Pattern.compile("(?m)^\\s*(import|parameter|system|scenarios|market|study)\\s")
                        .matcher(source.text())
                        .find();
        if (!looksLikeModel) {
            throw new BadInputException(
                    Position.startOf(source.name()),
                    "this is not a .market file, a MATPOWER case, a grid in PSS/E RAW, XIIDM or CGMES, an instance of PGLib-UC or UnitCommitment.jl, a table"
                            + " of units or offers, or a file of OMIE's curves",
                    "unknown-format");
        }
        if (!notation.equals(Notation.UNSTATED)) {
            throw new UsageException(
                    "--decimal and --dates are for tables of other tools; in a model, set decimal or dates on the series");
        }
        return new Input(
                file,
                SeriesLoading.complete(
                        MarketFiles.read(source, Objects.requireNonNullElse(file.getParent(), Path.of("")))),
                false);
    }

    /** A format without costs would have an error for every generator, which would bury all else. */
    List<Finding> listed(List<Finding> findings) {
        List<Finding> costless = findings.stream()
                .filter(each -> each.code().equals("missing-cost"))
                .toList();
        if (!foreign || costless.size() < 2) {
            return findings;
        }
        Finding first = costless.get(0);
        Finding all = Finding.error(
                first.position(),
                first.message() + " (and " + (costless.size() - 1) + " more of this kind)",
                first.code());
        return findings.stream()
                .filter(each -> each == first || !each.code().equals(first.code()))
                .map(each -> each == first ? all : each)
                .toList();
    }

    /** The study that the case's own tool would run: a DC optimal power flow. */
    private static void addStudy(ModelFile root, ModelFile library) {
        Import designs = MarketFactory.eINSTANCE.createImport();
        designs.setLocation(LIBRARY);
        designs.setFile(library);
        root.getImports().add(designs);
        Study study = MarketFactory.eINSTANCE.createStudy();
        study.setName("Dispatch");
        study.setSystem((PowerSystem) root.getDeclarations().get(0));
        VisibleFiles.from(library).all(Market.class).stream()
                .filter(market -> market.getName().equals("Nodal"))
                .forEach(study.getMarkets()::add);
        root.getDeclarations().add(study);
    }
}
