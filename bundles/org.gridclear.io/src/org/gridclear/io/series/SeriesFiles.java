package org.gridclear.io.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.time.TimeSeries;

/** Reads the series of one model, and parses each file once. Not for use by several threads. */
public final class SeriesFiles {
    private final Map<Path, SeriesTable> tables = new LinkedHashMap<>();
    private final Map<Path, List<Finding>> failures = new HashMap<>();
    private final List<SourceText> sources = new ArrayList<>();

    /** The numbers as the file has them, filled and merged by the series' rules. Unit, shift and peak do not apply. */
    public TimeSeries read(SeriesFile series, Path file) throws BadInputException {
        return table(file).read(series);
    }

    /** The names of the series in a file, in its order. One with a day in each row has the single name "value". */
    public List<String> columns(Path file) throws BadInputException {
        return table(file).columns();
    }

    /** The text of each file that has been read. */
    public List<SourceText> sources() {
        return List.copyOf(sources);
    }

    /** Notes of what has been filled, merged, skipped or assumed so far. */
    public List<Finding> findings() {
        return tables.values().stream()
                .flatMap(table -> table.findings().stream())
                .toList();
    }

    private SeriesTable table(Path file) throws BadInputException {
        Path key = file.toAbsolutePath().normalize();
        if (failures.containsKey(key)) {
            throw new BadInputException(failures.get(key));
        }
        if (!tables.containsKey(key)) {
            try {
                SourceText source = SourceText.read(file);
                sources.add(source);
                tables.put(key, new SeriesTable(source));
            } catch (BadInputException e) {
                failures.put(key, e.findings());
                throw e;
            }
        }
        return tables.get(key);
    }
}
