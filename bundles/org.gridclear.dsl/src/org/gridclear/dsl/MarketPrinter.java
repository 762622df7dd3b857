package org.gridclear.dsl;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.Outline.Form;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.Setting;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Unit;

/** Writes a model that was built in memory as formatted .market text. It does not load the grammar. */
public final class MarketPrinter {
    private MarketPrinter() {}

    /**
     * The text of one file, without the files that it imports. It reads back as an equal model, except that a negative
     * literal becomes the negation of a positive one.
     *
     * @throws IllegalArgumentException if the language cannot say it: a name or a required part is absent, a number is
     *     not finite, a unit is unknown, or a parameter's name is not one word
     */
    public static String print(ModelFile file) {
        Outline outline = new Outline("", Form.TALL);
        file.getImports().forEach(anImport -> outline.add("import " + Lexemes.string(anImport.getLocation())));
        boolean afterParameter = false;
        for (Declaration declaration : file.getDeclarations()) {
            outline.add(declaration(declaration).spaced(!(afterParameter && declaration instanceof Parameter)));
            afterParameter = declaration instanceof Parameter;
        }
        return outline.content();
    }

    static String name(@Nullable Named named) {
        if (named == null || named.getName() == null) {
            throw new IllegalArgumentException("cannot print a reference to nothing, or an object without a name");
        }
        return Lexemes.name(named.getName());
    }

    private static Outline declaration(Declaration declaration) {
        if (declaration instanceof Parameter parameter) {
            return Outline.line(
                    "parameter " + ExpressionText.name(parameter) + " = " + ExpressionText.of(parameter.getValue()));
        }
        if (declaration instanceof PowerSystem system) {
            return SystemOutline.of(system);
        }
        if (declaration instanceof ScenarioSet set) {
            Outline outline = new Outline("scenarios " + name(set) + " for " + name(set.getSystem()), Form.TALL);
            set.getScenarios().forEach(scenario -> outline.add(scenario(scenario)));
            return outline;
        }
        return declaration instanceof Market market ? market(market) : study((Study) declaration);
    }

    private static Outline scenario(Scenario scenario) {
        Outline outline = new Outline(
                name(scenario) + " probability " + ExpressionText.of(scenario.getProbability()), Form.COMPACT);
        for (Outcome outcome : scenario.getOutcomes()) {
            String name = name(outcome.getParticipant());
            // After a bare number, a name such as h would be read as its unit.
            outline.add((Unit.of(name) == null ? name : Lexemes.string(name)) + " "
                    + ExpressionText.of(outcome.getValue()));
        }
        return outline;
    }

    private static Outline market(Market market) {
        String base = market.getBase() == null ? "" : " extends " + name(market.getBase());
        Outline outline = new Outline("market " + name(market) + base, Form.TALL);
        market.getStages().forEach(stage -> outline.add(stage(stage)));
        return outline.addIf(market.isSetSettlement(), "settle " + market.getSettlement());
    }

    private static Outline stage(Stage stage) {
        Outline outline =
                new Outline("stage " + name(stage), Form.COMPACT).addIf(stage.isSetSees(), "sees " + stage.getSees());
        if (stage.getInherits() != null) {
            outline.add("inherits " + name(stage.getInherits()));
        }
        return outline.addIf(!stage.getDecides().isEmpty(), "decides " + list(stage.getDecides(), Decision::getLiteral))
                .addIf(stage.isSetRenewables(), "renewables upTo " + stage.getRenewables())
                .addIf(stage.isSetTies(), "ties " + stage.getTies())
                .addIf(stage.isSetPrices(), "prices " + stage.getPrices());
    }

    private static Outline study(Study study) {
        Outline outline = new Outline("study " + name(study), Form.TALL);
        String clear = study.getSystem() == null ? "" : "clear " + name(study.getSystem());
        String under = study.getScenarios() == null ? "" : "under " + name(study.getScenarios());
        outline.addIf(!(clear + under).isEmpty(), (clear + " " + under).strip());
        outline.addIf(!study.getMarkets().isEmpty(), "with " + list(study.getMarkets(), MarketPrinter::name));
        for (Setting setting : study.getSettings()) {
            String name = ExpressionText.name(setting.getParameter());
            if (setting.getValues().isEmpty()) {
                throw new IllegalArgumentException("cannot print a setting of " + name + " without a value");
            }
            String values = list(setting.getValues(), ExpressionText::of);
            outline.add(
                    setting.getValues().size() == 1
                            ? "set " + name + " = " + values
                            : "sweep " + name + " over " + values);
        }
        return outline.addIf(study.isOnRequest(), "onRequest");
    }

    private static <T> String list(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", "));
    }
}
