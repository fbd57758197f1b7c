package org.fleetlang.language;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.antlr.IPartialParsingHelper;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.service.DispatchingProvider;
import org.fleetlang.language.syntax.FleetLexer;
import org.fleetlang.language.syntax.VerbatimValues;
import org.jspecify.annotations.Nullable;

/** Xtext's services for tools that hold a model as an EMF resource, such as the language server. */
public class FleetRuntimeModule extends AbstractFleetRuntimeModule {
    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(FleetLexer.class);
    }

    @Override
    public void configureRuntimeEncodingProvider(Binder binder) {
        binder.bind(IEncodingProvider.class)
                .annotatedWith(DispatchingProvider.Runtime.class)
                .toInstance(uri -> "UTF-8");
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return VerbatimValues.class;
    }

    /** None: the lexer needs the words before an edit to tell a unit from a property. */
    @Override
    public @Nullable Class<? extends IPartialParsingHelper> bindIPartialParserHelper() {
        return null;
    }
}
