package org.fleetlang.language.validation;

import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.units.Unit;

/** All money is in one currency. */
final class CurrencyRules {
    private CurrencyRules() {}

    static void check(FleetModel model, Report report) {
        String currency = model.currency();
        for (Declaration declaration : model.declarations()) {
            declaration.body().forEachAmount(amount -> {
                Unit unit = amount.unit();
                if (unit != null
                        && !unit.currency().isEmpty()
                        && !unit.currency().equals(currency)) {
                    report.error(
                            amount.span(),
                            Code.WRONG_UNIT,
                            amount.text() + " is in " + unit.currency() + ", but the rest of the model is in "
                                    + currency + "; convert it");
                }
            });
        }
    }
}
