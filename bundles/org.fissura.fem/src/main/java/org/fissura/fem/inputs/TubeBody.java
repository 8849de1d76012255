package org.fissura.fem.inputs;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.fem.Elastic;
import org.fissura.fem.FeMesh;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.internal.Heap;
import org.fissura.fem.meshing.Tube;
import org.fissura.fem.meshing.TubeMesher;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.TubePart;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;

/** A tube of bricks. */
final class TubeBody implements BodyKind {
    private static final BodiesPackage BODIES = BodiesPackage.eINSTANCE;

    /** A lower bound, from the stiffness matrix alone. */
    private static final long BYTES_PER_BRICK = 12_000;

    private record End(Input diameter, Input wall, Place place) {
        Tube.End at(Vector3 centre, double[] parameters) {
            if (2 * wall.value(parameters) >= diameter.value(parameters)) {
                throw new InputException(
                        place,
                        "The wall must be less than half the outer diameter. Give a thinner wall or a wider tube.");
            }
            return new Tube.End(centre, diameter.value(parameters), wall.value(parameters));
        }
    }

    private final Function<double[], Elastic> material;
    private final Input length;
    private final Input inclination;
    private final End base;
    private final End top;
    private final int along;
    private final int through;
    private final int around;

    TubeBody(TubePart part, Readings readings) {
        material = readings.material(part.getMaterial(), true);
        length = readings.input(part, BODIES.getTubePart_Length());
        inclination = readings.input(part, BODIES.getTubePart_Inclination());
        base = new End(
                readings.input(part, BODIES.getTubePart_Diameter()),
                readings.input(part, BODIES.getTubePart_Wall()),
                Elements.place(part, BODIES.getTubePart_Wall()));
        Optional<Input> topWall = readings.optional(part, BODIES.getTubePart_TopWall());
        top = new End(
                readings.optional(part, BODIES.getTubePart_TopDiameter()).orElse(base.diameter),
                topWall.orElse(base.wall),
                Elements.place(
                        part, topWall.isPresent() ? BODIES.getTubePart_TopWall() : BODIES.getTubePart_TopDiameter()));
        along = readings.count(part, BODIES.getTubePart_Along());
        through = readings.count(part, BODIES.getTubePart_Through());
        around = readings.count(part, BODIES.getTubePart_Around());
        if ((long) along * through * around > TubeMesher.MOST_BRICKS) {
            throw new InputException(
                    Elements.place(part, BODIES.getTubePart_Along()),
                    "The tube would have " + (long) along * through * around + " bricks. Ask for at most "
                            + TubeMesher.MOST_BRICKS + ".");
        }
    }

    @Override
    public Structure at(double[] parameters, Progress progress) {
        int bricks = along * through * around;
        Heap.requireToPrepare(BYTES_PER_BRICK * bricks, 4L * bricks);
        return structure(parameters, along, through, around);
    }

    @Override
    public Structure draft(double[] parameters, Progress progress) {
        return structure(parameters, 1, 1, 8);
    }

    private Structure structure(double[] parameters, int lengthwise, int radial, int round) {
        double angle = inclination.value(parameters);
        Vector3 axis = new Vector3(StrictMath.sin(Math.PI / 2 - angle), 0, StrictMath.sin(angle));
        Tube tube =
                new Tube(base.at(Vector3.ZERO, parameters), top.at(axis.times(length.value(parameters)), parameters));
        FeMesh mesh = TubeMesher.mesh(tube, lengthwise, radial, round);
        return new Structure(
                mesh,
                Collections.nCopies(mesh.elementCount(), new Section.Solid(material.apply(parameters))),
                List.of());
    }
}
