package org.fleetlang.language.loading;

import java.nio.file.Path;
import java.util.List;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.ScenarioText;
import org.fleetlang.language.tree.StudyText;
import org.fleetlang.language.tree.Use;

/**
 * A model as read, before any scenario applies. Its declarations have passed the property check; the values in its
 * scenarios and studies have not.
 *
 * @param uses every place where a declaration is named
 * @param inputs every file that was asked for, as an absolute path
 */
public record LoadedModel(
        FleetModel model, List<ScenarioText> scenarios, List<StudyText> studies, List<Use> uses, List<Path> inputs) {}
