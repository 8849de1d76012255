package org.fissura.core.results;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.fissura.core.units.DisplayUnits;

/**
 * Results on a structure: fields that share one mesh and one sequence of steps.
 *
 * @param name what scripts call it
 * @param title what people call it
 * @param note sentences that hold for all its fields; may be empty
 * @param progression the charts and cracks that go with the steps of a surface
 */
public record MeshResult(
        String name, String title, String note, Mesh mesh, Steps steps, List<Field> fields, Progression progression) {
    /** With no charts or cracks. */
    public MeshResult(String name, String title, String note, Mesh mesh, Steps steps, List<Field> fields) {
        this(name, title, note, mesh, steps, fields, Progression.NONE);
    }

    public MeshResult {
        if (!progression.states().isEmpty() && (progression.states().size() != steps.size() || !mesh.isSurface())) {
            throw new IllegalArgumentException("The progression of " + name + " does not fit its mesh and steps.");
        }
        fields = List.copyOf(fields);
        if (fields.isEmpty()) {
            throw new IllegalArgumentException(name + " has no field.");
        }
        for (Field field : fields) {
            int size = mesh.count(field.location()) * field.width();
            if (field.steps().size() != steps.size()
                    || field.steps().stream().anyMatch(values -> values.size() != size)
                    || !canBeDrawn(field, mesh)
                    || field.loadCase() >= mesh.loadCases().size()) {
                throw new IllegalArgumentException("The field " + field.name() + " does not fit its mesh and steps.");
            }
        }
    }

    /** Only a surface has modes, setups and looks. Its fields are given at nodes, or if they are scalars at the cells' ends. */
    private static boolean canBeDrawn(Field field, Mesh mesh) {
        if (!mesh.isSurface()) {
            return field.form() != Form.MODE
                    && field.form() != Form.SETUP
                    && field.look().isPlain();
        }
        field.look()
                .marks()
                .forEach(mark -> Objects.checkIndex(mark.node(), mesh.nodes().size()));
        return field.location() == Mesh.Location.NODES
                || (field.location() == Mesh.Location.CELL_ENDS && field.form() == Form.SCALAR);
    }

    /** The same fields, with charts and cracks for their steps. */
    public MeshResult with(Progression other) {
        return new MeshResult(name, title, note, mesh, steps, fields, other);
    }

    /** The named field, which must exist. */
    public Field field(String wanted) {
        return fields.stream()
                .filter(field -> field.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name + " has no field " + wanted));
    }

    /**
     * The states at which the fields are given, in rising order along an axis such as cycles. They need not be evenly
     * spaced, and nothing between two of them is known. Where a {@link Progression} has a curve they are in the order of the
     * run, and their values, such as the load, may fall again.
     *
     * @param label of the axis, such as "Cycles"; empty if there is only one state and no axis
     * @param remarks for each step what marks it out, such as "failure"; empty for most
     * @param preferred the step to show first
     */
    public record Steps(String label, String unit, Values values, List<String> remarks, int preferred) {
        public static final Steps NONE = new Steps("", "", Values.of(0), List.of(""), 0);

        public Steps {
            remarks = List.copyOf(remarks);
            Objects.checkIndex(preferred, values.size());
            if (remarks.size() != values.size()) {
                throw new IllegalArgumentException("Each step needs a remark, even an empty one.");
            }
        }

        public int size() {
            return values.size();
        }

        /** Words such as "168581 cycles (failure)"; empty if there is no axis. */
        public String describe(int step, DisplayUnits units) {
            String remark = remarks.get(step).isEmpty() ? "" : " (" + remarks.get(step) + ")";
            return label.isEmpty() ? "" : units.format(values.get(step), unit) + remark;
        }
    }

    /** What the numbers of a field are, which decides how it is drawn. */
    public enum Form {
        /** A number at each place. On a surface it is drawn on the shape of the result's first displacement, if any. */
        SCALAR,
        /**
         * A bending moment, straight between the ends of each beam. It is positive where it stretches the right-hand
         * side, as one goes from the beam's first node to its second.
         */
        BENDING,
        /** Movements in m and rotations in rad. A beam whose ends have rotations is the cubic curve between them. */
        DISPLACEMENT,
        /** Movements of a surface that have no size or sign of their own. */
        MODE,
        /** The undeformed surface with its supports and loads. Its numbers mean nothing. */
        SETUP
    }

    /**
     * One quantity at every step, in SI. NaN stands for a place that has no value, such as an end with no hinge.
     *
     * @param note sentences that say how to read it; may be empty
     * @param components those of a displacement or mode, which follow one another for each place; else empty
     * @param loadCase the index in {@link Mesh#loadCases} of the loads that cause it, or {@link #NO_LOADS}
     * @param steps for each step, {@link #width} numbers for each place
     */
    public record Field(
            String name,
            String label,
            String unit,
            String note,
            Form form,
            Mesh.Location location,
            List<Mesh.Freedom> components,
            int loadCase,
            List<Values> steps,
            FieldLook look) {
        public static final int NO_LOADS = -1;

        public Field {
            components = List.copyOf(components);
            steps = List.copyOf(steps);
            if (components.isEmpty() == (form == Form.DISPLACEMENT || form == Form.MODE)
                    || (form != Form.SCALAR && location == Mesh.Location.CELLS)
                    || loadCase < NO_LOADS) {
                throw new IllegalArgumentException("The field " + name + " does not fit its form.");
            }
        }

        /** With a linear scale and no marks. */
        public Field(
                String name,
                String label,
                String unit,
                String note,
                Form form,
                Mesh.Location location,
                List<Mesh.Freedom> components,
                int loadCase,
                List<Values> steps) {
            this(name, label, unit, note, form, location, components, loadCase, steps, FieldLook.PLAIN);
        }

        /** The picture of a surface's supports, and of its loads if it has any. */
        public static Field setup(Mesh mesh) {
            boolean loaded = !mesh.loadCases().isEmpty();
            return new Field(
                    "setup",
                    loaded ? "Supports and loads" : "Supports",
                    "",
                    "",
                    Form.SETUP,
                    Mesh.Location.NODES,
                    List.of(),
                    loaded ? 0 : NO_LOADS,
                    List.of(Values.of(new double[mesh.nodes().size()])));
        }

        /** The same numbers, drawn in another way. */
        public Field with(FieldLook other) {
            return new Field(name, label, unit, note, form, location, components, loadCase, steps, other);
        }

        /** How many numbers each place has. */
        public int width() {
            return Math.max(1, components.size());
        }

        /** The number at a place of a field that has no components. */
        public double value(int step, int place) {
            return steps.get(step).get(place);
        }

        /** One component at a place; zero if the field does not have it. */
        public double value(int step, int place, Mesh.Freedom component) {
            int offset = components.indexOf(component);
            return offset < 0 ? 0 : steps.get(step).get(place * components.size() + offset);
        }
    }
}
