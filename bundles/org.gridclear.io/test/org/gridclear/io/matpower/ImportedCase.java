package org.gridclear.io.matpower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.validation.Validator;

/** A reading, with short ways to look into it. */
record ImportedCase(Reading reading) {
    /**
     * Tests count on the lines of this case: buses 5 to 7, generators 10 and 11, branches 14 and 15, costs 18 and 19.
     *
     * <pre>
     * G1 - (1) --B1-- (20) --B2, transformer-- (3) - G2
     * </pre>
     */
    static final String CHAIN = """
        function mpc = chain
        mpc.version = '2';
        mpc.baseMVA = 50;
        mpc.bus = [
          1 3 0 0 0 0 1 1 0 220 1 1.1 0.9;
          20 1 70 12 1.5 4 1 1 0 220 1 1.1 0.9;
          3 2 -8 0 0 0 1 1 0 220 1 1.1 0.9;
        ];
        mpc.gen = [
          1 0 0 30 -30 1 100 1 80 10;
          3 0 0 30 -30 1 100 1 60 0;
        ];
        mpc.branch = [
          1 20 0.01 0.1 0.02 90 95 99 0 0 1 -30 25;
          20 3 0 -0.2 0 0 0 0 0.98 -2 1 -360 360;
        ];
        mpc.gencost = [
          2 0 0 3 0.02 11 -5 0 0 0;
          1 0 0 3 0 0 20 300 60 1100;
        ];
        """;

    static ImportedCase of(String text) throws BadInputException {
        return new ImportedCase(MatpowerImporter.read(new SourceText("cases/my grid.m", text)));
    }

    /** The chain with pairs of old and new text exchanged. */
    static String chain(String... changes) {
        String text = CHAIN;
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(text).containsOnlyOnce(changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return text;
    }

    PowerSystem system() {
        return (PowerSystem) reading.root().getDeclarations().get(0);
    }

    Element element(String name) {
        return system().getElements().stream()
                .filter(e -> e.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Everything that is set on the element, in the order of the metamodel. */
    String shown(String name) {
        return describe(element(name));
    }

    List<String> all() {
        return system().getElements().stream().map(ImportedCase::describe).toList();
    }

    private static String describe(Object value) {
        if (value instanceof Literal literal) {
            return Decimals.plain(literal.getValue()) + (literal.getUnit() == null ? "" : literal.getUnit());
        }
        if (value instanceof List<?> list) {
            return list.stream().map(ImportedCase::describe).collect(Collectors.joining(","));
        }
        if (!(value instanceof EObject object)) {
            return value.toString();
        }
        StringJoiner text = new StringJoiner(" ", object.eClass().getName() + "(", ")");
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature)) {
                Object part = object.eGet(feature);
                text.add(feature.getName() + "=" + (part instanceof Bus bus ? bus.getName() : describe(part)));
            }
        }
        return text.toString();
    }

    List<String> codes() {
        return reading.findings().stream().map(Finding::code).toList();
    }

    String finding(String code) {
        assertThat(codes()).containsOnlyOnce(code);
        return reading.findings().get(codes().indexOf(code)).toString();
    }

    List<Finding> validationErrors() {
        return Validator.validate(reading.root(), Map.of()).stream()
                .filter(Finding::isError)
                .toList();
    }
}
