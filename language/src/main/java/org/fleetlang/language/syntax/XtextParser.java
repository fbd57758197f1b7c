package org.fleetlang.language.syntax;

import com.google.common.base.Throwables;
import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.fleetlang.language.fleet.FleetPackage;
import org.fleetlang.language.parser.antlr.internal.InternalFleetParser;
import org.fleetlang.language.services.FleetGrammarAccess;
import org.jspecify.annotations.Nullable;

/** Runs the generated parser up to its first error. It is wired by hand, since Guice would double the start-up time. */
final class XtextParser {
    /** The EMF model, or else the offset at which the text stops making sense. */
    record Outcome(@Nullable EObject root, int errorOffset) {}

    private static final FleetGrammarAccess GRAMMAR = loadGrammar();
    private static final Map<Integer, String> TOKEN_NAMES = tokenNames();

    private XtextParser() {}

    static Outcome parse(String rule, String text) {
        XtextTokenStream tokens = new XtextTokenStream(new FleetLexer(new ANTLRStringStream(text)), () -> TOKEN_NAMES);
        tokens.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
        Strict parser = new Strict(tokens);
        try {
            EObject root = parser.parse("entryRule" + rule).getRootASTElement();
            return new Outcome(parser.failed ? null : root, parser.errorOffset(text));
        } catch (RecognitionException | RuntimeException e) {
            // Xtext calls its rules by reflection, which wraps even running out of memory.
            if (Throwables.getRootCause(e) instanceof VirtualMachineError error) {
                throw error;
            }
            if (!parser.failed) {
                throw new IllegalStateException("the generated parser failed", e);
            }
            return new Outcome(null, parser.errorOffset(text));
        }
    }

    private static FleetGrammarAccess loadGrammar() {
        XtextResourceSet resources = new XtextResourceSet();
        resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        resources.getPackageRegistry().put(FleetPackage.eNS_URI, FleetPackage.eINSTANCE);
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        return new FleetGrammarAccess(new GrammarProvider("org.fleetlang.language.Fleet", () -> resources));
    }

    private static Map<Integer, String> tokenNames() {
        Map<Integer, String> names = new HashMap<>();
        for (int type = 0; type < InternalFleetParser.tokenNames.length; type++) {
            names.put(type, InternalFleetParser.tokenNames[type]);
        }
        return Map.copyOf(names);
    }

    /** Xtext's factory, with the two services that Guice would give it. */
    private static final class Elements extends DefaultEcoreElementFactory {
        Elements() {
            setConverterService(new VerbatimValues());
        }

        @Override
        protected Object getTokenAsStringIfPossible(Object value) {
            if (value instanceof AntlrDatatypeRuleToken words) {
                return words.getText();
            }
            return value instanceof CommonToken token ? token.getText() : value;
        }
    }

    /** Gives up where ANTLR would guess; {@link Recovery} knows the language better. */
    private static final class Strict extends InternalFleetParser {
        private boolean failed;
        private int offset = -1;

        Strict(XtextTokenStream tokens) {
            super(tokens, GRAMMAR);
            setSemanticModelBuilder(new Elements());
            setNodeModelBuilder(new NodeModelBuilder());
            setTokenTypeMap(TOKEN_NAMES);
            setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
        }

        int errorOffset(String text) {
            return offset < 0 ? text.length() : offset;
        }

        @Override
        public void recover(org.antlr.runtime.IntStream input, RecognitionException e) {
            throw stopAt(e.token);
        }

        @Override
        protected Object recoverFromMismatchedToken(
                org.antlr.runtime.IntStream input, int type, org.antlr.runtime.BitSet follow) {
            throw stopAt(getTokenStream().LT(1));
        }

        private RuntimeException stopAt(org.antlr.runtime.Token token) {
            if (!failed && token instanceof CommonToken found && found.getType() != EOF) {
                offset = found.getStartIndex();
            }
            failed = true;
            return new IllegalArgumentException("syntax error");
        }
    }
}
