package org.gridclear.io.matpower;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.gridclear.io.Findings;
import org.gridclear.io.Places;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;

/** Reads MATPOWER case files of versions 1 and 2. */
public final class MatpowerImporter {
    private static final Pattern MARKET_START =
            Pattern.compile("/[/*]|(import|parameter|system|scenarios|market|study)\\b(?![ \\t]*+[=.(])");
    private static final Pattern CASE_STATEMENT = Pattern.compile("(^|;)[ \\t]*+("
            + "function\\b[^=]*\\b(mpc|baseMVA)\\b"
            + "|\\w++\\.(baseMVA|bus|gen|branch)[ \\t]*+[=(]"
            + "|(bus|gen|branch)[ \\t]*+=[ \\t]*+(\\[|\\.\\.\\.))");

    private MatpowerImporter() {}

    /** Whether the text is meant as a case, be it a sound one or not. Its name plays no part. */
    public static boolean recognises(SourceText source) {
        boolean first = true;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().replace('\u00A0', ' ').strip();
            // No model starts with a block comment of MATLAB, whatever words it holds.
            first &= !line.equals("%{");
            if (line.isEmpty() || line.startsWith("%") || line.startsWith("#")) {
                continue;
            }
            if (first && MARKET_START.matcher(line).lookingAt()) {
                return false;
            }
            if (CASE_STATEMENT.matcher(line).find()) {
                return true;
            }
            first = false;
        }
        return false;
    }

    /**
     * The case as a file with one power system, whose DC convention is unset. The findings of the reading are warnings
     * and notes; errors are thrown.
     */
    public static Reading read(SourceText source) throws BadInputException {
        CaseFile file = CaseFile.read(source);
        Findings findings = new Findings();
        Places locator = new Places(source.name());
        UnreadFields.report(file, findings);
        PowerSystem system = new CaseMapping(file, locator, findings).system();
        findings.throwIfErrors();
        system.setName(file.function().isEmpty() ? stem(source.name()) : file.function());
        ModelFile root = MarketFactory.eINSTANCE.createModelFile();
        root.getDeclarations().add(system);
        root.eAdapters().add(locator);
        return new Reading(root, List.of(source), findings.remarks());
    }

    private static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name.isEmpty() ? "case" : name;
    }
}
