package org.fissura.fem;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** What an element is made of, beside its shape. */
public sealed interface Section {
    /** Its material; a point mass has none. */
    default Optional<Elastic> elastic() {
        if (this instanceof Solid solid) {
            return Optional.of(solid.material());
        } else if (this instanceof Sheet sheet) {
            return Optional.of(sheet.material());
        } else if (this instanceof Truss truss) {
            return Optional.of(truss.material());
        }
        return this instanceof Beam beam ? Optional.of(beam.material()) : Optional.empty();
    }

    /** The same with another material in the place of its own, if it has one. */
    default Section withMaterial(UnaryOperator<Elastic> change) {
        if (this instanceof Solid solid) {
            return new Solid(change.apply(solid.material()));
        } else if (this instanceof Sheet sheet) {
            return new Sheet(change.apply(sheet.material()), sheet.plane(), sheet.thickness());
        } else if (this instanceof Truss truss) {
            return new Truss(change.apply(truss.material()), truss.area());
        }
        return this instanceof Beam beam
                ? new Beam(change.apply(beam.material()), beam.profile(), beam.firstAxis())
                : this;
    }

    /** Of a solid element. */
    record Solid(Elastic material) implements Section {}

    /** How an element in the plane stands for a body. */
    enum Plane {
        STRESS,
        STRAIN,
        /** x is the radius and y the axis. Point loads and reactions are those of the whole ring. */
        AXISYMMETRIC
    }

    /**
     * Of an element in the plane.
     *
     * @param thickness has no effect in axisymmetry
     */
    record Sheet(Elastic material, Plane plane, double thickness) implements Section {}

    /** Of a truss. */
    record Truss(Elastic material, double area) implements Section {}

    /**
     * Of a beam.
     *
     * @param firstAxis gives the profile's axis 1, by its part across the beam; axis 2 is the beam's direction times that
     */
    record Beam(Elastic material, Profile profile, Vector3 firstAxis) implements Section {}

    /** Of a point mass. */
    record Mass(double mass) implements Section {}
}
