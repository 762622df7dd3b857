package org.gridclear.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.results.CycleFolder;
import org.gridclear.model.results.ResultStore;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.validation.Validator;
import org.gridclear.report.ResultFiles;

/** A model that has been read and validated. It may have errors, and then cannot be run. For one thread at a time. */
public final class Model {
    private final Input input;
    private final Map<Parameter, Amount> fixed;
    private final List<Finding> findings;
    private final String options;
    private final List<String> given;
    private final double secondsToRead;
    private volatile String fingerprint = "";

    private Model(Input input, ReadOptions options, long start) {
        this.input = input;
        this.options = options.canonical();
        given = options.arguments();
        ModelFile root = input.reading().root();
        VisibleFiles.from(root).all(PowerSystem.class).forEach(options::applyTo);
        VisibleFiles.from(root).all(Study.class).forEach(study -> options.applyTo(study, input.foreign()));
        boolean whole = input.reading().findings().stream().noneMatch(Finding::isError);
        fixed = whole ? Overrides.of(options.parameters(), root) : Map.of();
        findings = input.listed(Validator.findingsOf(input.reading(), fixed));
        secondsToRead = (System.nanoTime() - start) / 1e9;
    }

    /** The copy that a worker has of a valid model. It has no sources, so its fingerprint means nothing. */
    Model(ModelFile root, Map<Parameter, Amount> fixed) {
        input = new Input(Path.of(""), new Reading(root, List.of(), List.of()), false);
        this.fixed = fixed;
        findings = List.of();
        options = "";
        given = List.of();
        secondsToRead = 0;
    }

    /** Reads an input as it stands. */
    public static Model read(Path input) throws BadInputException {
        return read(input, new ReadOptions());
    }

    /**
     * Reads a .market file, a folder that holds one model, or a file or folder of another tool.
     *
     * @throws BadInputException if no model can be made of it at all
     * @throws UsageException if an option does not fit the model
     */
    public static Model read(Path input, ReadOptions options) throws BadInputException {
        long start = System.nanoTime();
        return new Model(Input.read(input, options), options, start);
    }

    /** The file that was read, with its imports resolved. Change nothing in it: it would not be validated again. */
    public ModelFile root() {
        return input.reading().root();
    }

    /** What the reader and the validation rules found, by file and place. */
    public List<Finding> findings() {
        return findings;
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }

    /** A digest of all inputs and options. Results with another fingerprint are out of date. */
    public String fingerprint() {
        String known = fingerprint;
        if (known.isEmpty()) {
            known = Digest.of(Stream.concat(
                            Stream.of(options),
                            input.reading().sources().stream().map(SourceText::text))
                    .toList());
            fingerprint = known;
        }
        return known;
    }

    /**
     * Writes a foreign input as a .market file. Missing costs are no obstacle, since they can be added there.
     *
     * @param overwriteEdits whether it may replace a file other than an unedited import
     */
    public void writeAsMarket(Path file, boolean overwriteEdits) throws BadInputException, IOException {
        if (!input.foreign()) {
            throw new UsageException(name() + " is a Gridclear model already, so there is nothing to import");
        }
        if (VisibleFiles.from(root()).all(Study.class).stream()
                .anyMatch(study -> study.getFrom() != null && study.getStart() != null)) {
            throw new UsageException("the series of " + name() + " count from its own start, which an import cannot"
                    + " move; import all of it, and give the later start to the run");
        }
        requireNone(finding -> finding.isError() && !finding.code().equals("missing-cost"));
        ImportedText.write(root(), input.file(), file, overwriteEdits);
    }

    /** Writes the report, the tables and the stored results, or else leaves those in the folder as they were. */
    public void writeResults(Results results, Path folder) throws IOException {
        ResultFiles.write(
                results,
                root(),
                Origins.of(input, findings, given, fingerprint().equals(results.getFingerprint())),
                folder);
        StoredRuns.written(results, folder);
    }

    /** Loads the results in a folder onto the elements of this model that have the same names. */
    public Results readResults(Path folder) throws BadInputException {
        return ResultStore.load(folder.resolve("results.xmi"), root());
    }

    /** Loads one cycle, counted from 1, of a run whose cycles are kept in a folder. */
    public Cycle readCycle(Path folder, Run run, int number) throws BadInputException {
        return new CycleFolder(folder, root()).load(run, number);
    }

    void requireValid() throws BadInputException {
        requireNone(Finding::isError);
    }

    private void requireNone(Predicate<Finding> obstacle) throws BadInputException {
        List<Finding> obstacles = findings.stream().filter(obstacle).toList();
        if (!obstacles.isEmpty()) {
            throw new BadInputException(obstacles);
        }
    }

    String name() {
        return input.file().toString();
    }

    Map<Parameter, Amount> fixed() {
        return fixed;
    }

    double secondsToRead() {
        return secondsToRead;
    }
}
