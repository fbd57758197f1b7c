package org.fleetlang.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Replays a plan, prices it, and lists every broken rule.")
final class VerifyCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A model or a compiled configuration.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan.json, made by Fleetlang or by other means.")
    Path plan = Path.of("");

    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    public int run(Terminal terminal) {
        Verdict verdict =
                new PlanChecker(model.read(file, terminal).configuration().problem()).check(PlanFile.read(plan));
        PrintWriter out = terminal.out();
        Cost cost = verdict.cost();
        out.println(plan + ": "
                + (verdict.valid() ? "valid" : Words.count(verdict.violations().size(), "broken rule")) + ", cost "
                + Words.money(cost.total(), cost.currency()));
        cost.terms()
                .forEach((term, amount) -> out.printf(
                        Locale.ROOT, "  %-10s %16s%n", term.keyword(), Words.money(amount, cost.currency())));
        verdict.violations()
                .forEach(violation -> out.println(violation.describe().replaceAll("\\p{Cc}", " ")));
        return verdict.valid() ? Exit.DONE : Exit.INVALID;
    }
}
