package org.fleetlang.language.validation;

import java.util.List;
import org.fleetlang.language.schema.Type.Floor;
import org.fleetlang.language.schema.Type.Measure;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Fix;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.language.units.Unit;
import org.fleetlang.language.units.UnitSpelling;
import org.fleetlang.model.Curve;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Checks one quantity: its unit, its dimension and its size. */
final class AmountCheck {
    private final FleetModel model;
    private final Report report;
    private final boolean whatIf;
    private @Nullable String currency;

    AmountCheck(FleetModel model, Report report, boolean whatIf) {
        this.model = model;
        this.report = report;
        this.whatIf = whatIf;
    }

    /** Whether it is sound. The subject is as in "vehicle Tractor: battery". */
    boolean accepts(String subject, Measure measure, Amount amount) {
        return hasRightUnit(subject, measure.dimension(), amount) && hasRightSize(subject, measure, amount);
    }

    private boolean hasRightUnit(String subject, Dimension wanted, Amount amount) {
        Unit unit = amount.unit();
        if (unit == null) {
            unknownUnit(subject, wanted, amount);
        } else if (Double.isNaN(amount.value())) {
            report.error(
                    amount.span(),
                    Code.WRONG_VALUE,
                    subject + " is " + amount.text()
                            + ", which is no time; write hh:mm or hh:mm:ss on a 24-hour clock, as in 08:30");
        } else if (wanted.accepts(unit.dimension())) {
            return true;
        } else if (unit.dimension() == Dimension.NUMBER) {
            missingUnit(subject, wanted, amount);
        } else {
            String advice = wanted == Dimension.NUMBER
                    ? "leave the unit out"
                    : wanted == Dimension.TIME ? "write it as in 08:30" : "use " + Spelling.oneOf(units(wanted));
            report.error(
                    amount.span(),
                    Code.WRONG_UNIT,
                    subject + " needs " + wanted.words() + ", but " + amount.text() + " is "
                            + unit.dimension().words() + "; " + advice,
                    fixes(amount, unit.dimension() == Dimension.TIME ? List.of() : units(wanted)));
        }
        return false;
    }

    private void unknownUnit(String subject, Dimension wanted, Amount amount) {
        String meant = UnitSpelling.suggest(amount.symbol(), wanted, currency());
        String advice = meant != null
                ? "did you mean " + meant + "?"
                : wanted == Dimension.NUMBER ? "it takes a plain number" : "use " + Spelling.oneOf(units(wanted));
        report.error(
                amount.span(),
                Code.UNKNOWN_UNIT,
                subject + " has the unknown unit " + Spelling.brief(amount.symbol()) + "; " + advice,
                fixes(amount, meant == null ? units(wanted) : List.of(meant)));
    }

    private void missingUnit(String subject, Dimension wanted, Amount amount) {
        if (wanted == Dimension.TIME) {
            report.error(
                    amount.span(),
                    Code.MISSING_UNIT,
                    subject + " needs a time of day; expected a time such as 08:30, or a unit such as h after "
                            + amount.text(),
                    fixes(amount, List.of("h")));
            return;
        }
        List<String> units = units(wanted);
        String inTables = amount.span().source() instanceof TextSource ? "" : ", or in brackets in the column's header";
        report.error(
                amount.span(),
                Code.MISSING_UNIT,
                subject + " needs " + wanted.words() + "; expected a unit such as " + units.get(0) + " after "
                        + amount.text() + inTables,
                fixes(amount, units));
    }

    private boolean hasRightSize(String subject, Measure measure, Amount amount) {
        String rule = brokenRule(measure, amount.value());
        if (rule != null) {
            report.error(amount.span(), Code.OUT_OF_RANGE, subject + " is " + amount.text() + ", but must be " + rule);
            return false;
        }
        if (amount.value() != 0
                && (amount.value() < measure.usual().min()
                        || amount.value() > measure.usual().max())) {
            report.warning(
                    amount.span(),
                    Code.IMPLAUSIBLE,
                    subject + " is " + amount.text() + ", where "
                            + measure.usual().words() + " is usual; check the unit");
        }
        return true;
    }

    private @Nullable String brokenRule(Measure measure, double value) {
        boolean mayBeLeast = measure.floor() == Floor.INCLUDED || (whatIf && measure.floor() == Floor.ONLY_IN_WHAT_IF);
        if (value < measure.min() || (value == measure.min() && !mayBeLeast)) {
            return mayBeLeast
                    ? Words.number(measure.min(), 0) + " or more"
                    : "more than " + Words.number(measure.min(), 0);
        }
        if (value > measure.max()) {
            return switch (measure.dimension()) {
                case SHARE -> "at most 100 %";
                case TIME, DURATION ->
                    "within the time limit of " + Words.number(measure.max() / Curve.DAY, 0) + " days";
                case NUMBER -> "at most " + Words.number(measure.max(), 0);
                default -> "far smaller";
            };
        }
        return measure.whole() && value != Math.rint(value) ? "a whole number" : null;
    }

    private List<String> units(Dimension dimension) {
        return dimension.units(currency());
    }

    private String currency() {
        if (currency == null) {
            currency = model.currency();
        }
        return currency;
    }

    private static Fix[] fixes(Amount amount, List<String> units) {
        return units.stream()
                .map(unit -> Fix.replace(amount.span(), amount.number() + " " + unit))
                .toArray(Fix[]::new);
    }
}
