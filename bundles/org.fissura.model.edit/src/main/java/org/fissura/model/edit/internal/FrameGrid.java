package org.fissura.model.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.LoadCase;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.SupportKind;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersFactory;
import org.fissura.model.values.Parameters;

/**
 * A regular frame of bays and storeys. Its sizes are typed quantities, and become parameters of the model.
 *
 * @param sideLoad the range of a horizontal force at the left end of each floor; blank for none
 */
public record FrameGrid(
        int bays, String bay, int storeys, String firstStorey, String storey, SupportKind feet, String sideLoad) {
    public static final int MOST_MEMBERS = 20_000;

    public long members() {
        return storeys * (2L * bays + 1);
    }

    /** Throws {@link InputException} for a grid that cannot be built on this model. */
    public void check(Parameters parameters) {
        if (bays < 1 || storeys < 1 || members() > MOST_MEMBERS) {
            throw new InputException(
                    Place.in(""),
                    "A frame needs a bay and a storey, and may have " + MOST_MEMBERS + " members at most.");
        }
        for (String size : List.of(bay, firstStorey, storey)) {
            if (!(Quantities.value(size, Unit.si(Dimension.LENGTH), parameters) >= 1000 * Location.TOLERANCE)) {
                throw new InputException(Place.in(""), "'" + size + "' is too short. A size must be 1 mm or more.");
            }
        }
        if (!sideLoad.isBlank()) {
            Quantities.value(sideLoad, Unit.si(Dimension.FORCE), parameters);
        }
    }

    /** Adds the frame within an edit, a bay to the right of any that is there. */
    public void addTo(Model model, Optional<LoadCase> loads, Unit unit) {
        FrameGeometry present = new FrameGeometry(model);
        check(present.parameters());
        double left = present.locations().values().stream()
                .mapToDouble(location -> location.x() + present.value(bay, Dimension.LENGTH))
                .max()
                .orElse(0);
        String width = bind(model, "bay", bay, "Width of a bay");
        String first = storeys > 1 && !firstStorey.equals(storey)
                ? bind(model, "firstStorey", firstStorey, "Height of the first storey")
                : "";
        String height = bind(model, "storey", storeys > 1 ? storey : firstStorey, "Height of a storey");
        String force =
                sideLoad.isBlank() ? "" : bind(model, "sideLoad", sideLoad, "Range of the side load at each floor");
        FrameDrawing drawing = new FrameDrawing(model);
        List<Node> below = List.of();
        for (int floor = 0; floor <= storeys; floor++) {
            String y = first.isEmpty() || floor == 0
                    ? times(floor, height, unit)
                    : first + (floor == 1 ? "" : " + " + times(floor - 1, height, unit));
            List<Node> row = IntStream.rangeClosed(0, bays)
                    .mapToObj(column -> drawing.newNode(Quantities.shifted(times(column, width, unit), left, unit), y))
                    .toList();
            if (floor == 0) {
                row.forEach(foot -> drawing.support(foot, feet));
            } else {
                connect(drawing, below, row);
                if (!force.isEmpty()) {
                    drawing.load(loads, row.get(0), FramesPackage.Literals.NODAL_LOAD__FX, force);
                }
            }
            below = row;
        }
    }

    private static void connect(FrameDrawing drawing, List<Node> below, List<Node> row) {
        IntStream.range(0, row.size()).forEach(column -> drawing.newMember(below.get(column), row.get(column)));
        IntStream.range(1, row.size()).forEach(column -> drawing.newMember(row.get(column - 1), row.get(column)));
    }

    private static String times(int count, String name, Unit unit) {
        return count == 0 ? Quantities.write(0, unit) : count == 1 ? name : count + " * " + name;
    }

    /** The name of a parameter with this value; the text itself if it is a name already. */
    private static String bind(Model model, String name, String value, String description) {
        if (Expression.isName(value)) {
            return value;
        }
        Parameter parameter = ParametersFactory.eINSTANCE.createParameter();
        parameter.setName(Numbering.free(name, model.getParameters()));
        parameter.setValue(value);
        parameter.setDescription(description);
        model.getParameters().add(parameter);
        return parameter.getName();
    }
}
