package org.fleetlang.spark;

import java.io.IOException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.Workers;
import org.fleetlang.study.result.Row;

/** What an executor does. Only text travels, so the driver's libraries need not match those in the job jar. */
final class RemoteRun implements Function<String, String> {
    private static final long serialVersionUID = 1;
    private static final String REFUSED = "refused: ";

    /** A run's own failure is an answer. As an exception, Spark would repeat it and then end the study. */
    @Override
    public String call(String configuration) throws IOException {
        TaskContext task = TaskContext.get();
        try {
            return PlanJson.write(Planner.of(ConfigurationJson.parse(configuration))
                    .withoutRemedies()
                    .cancelWhen(task::isInterrupted)
                    .solve());
        } catch (RuntimeException failure) {
            return REFUSED + Row.reasonFor(failure);
        }
    }

    static Plan planOf(String answer) {
        if (answer.startsWith(REFUSED)) {
            throw new Refusal(answer.substring(REFUSED.length()));
        }
        try {
            return PlanJson.parse(answer);
        } catch (IOException mismatch) {
            throw new Workers.Lost("an executor's plan cannot be read: " + mismatch.getMessage(), mismatch);
        }
    }
}
