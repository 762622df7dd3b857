package org.gridclear.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.gridclear.dsl.scoping.MarketScopeProvider;
import org.gridclear.dsl.scoping.WholeNameConverter;
import org.gridclear.dsl.syntax.MarketLexer;
import org.gridclear.dsl.syntax.MarketValueConverters;

/**
 * Binds the services of the language for editors. {@link MarketFiles} uses the same lexer, parser, converters and
 * scopes, but joins them by hand, because making the injector takes longer than reading most models.
 */
public class MarketRuntimeModule extends AbstractMarketRuntimeModule {
    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(MarketLexer.class);
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return MarketValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return MarketScopeProvider.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return WholeNameConverter.class;
    }
}
