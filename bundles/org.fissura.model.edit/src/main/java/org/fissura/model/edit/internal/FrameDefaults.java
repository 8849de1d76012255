package org.fissura.model.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.edit.Addition;
import org.fissura.model.edit.FirstStudy;
import org.fissura.model.frames.FrameFatigue;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.LoadCase;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.SupportKind;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.materials.Paris;
import org.fissura.model.meta.References;
import org.fissura.model.sections.Section;
import org.fissura.model.sections.SectionsPackage;

/** Gives a model what a drawn frame needs and it lacks, so that a first drawing runs. */
public final class FrameDefaults {
    private static final FrameGrid PORTAL = new FrameGrid(1, "6 m", 1, "4 m", "4 m", SupportKind.FIXED, "120 kN");

    private FrameDefaults() {}

    /** That of the newest member, so that a choice carries on. */
    static Material material(Model model) {
        return newest(model, Member::getMaterial, model.getMaterials()).orElseGet(() -> {
            Material steel = (Material) add(model, MaterialsPackage.Literals.MATERIAL);
            steel.setName("steel");
            steel.setDescription("Starting values, from Baz\u00e1n (2017). Check them against your own material.");
            Paris law = (Paris) add(steel, MaterialsPackage.Literals.PARIS);
            law.setCoefficient("5.877e-12");
            law.setExponent("3");
            return steel;
        });
    }

    static Section section(Model model) {
        return newest(model, Member::getSection, model.getSections()).orElseGet(() -> {
            Section section = (Section) add(model, SectionsPackage.Literals.RECTANGLE);
            section.setName("beam");
            return section;
        });
    }

    private static <T extends EObject> Optional<T> newest(Model model, Function<Member, T> property, List<T> all) {
        return last(model.getMembers())
                .map(property)
                .filter(used -> !References.isMissing(used))
                .or(() -> last(all));
    }

    private static <T> Optional<T> last(List<T> list) {
        return list.isEmpty() ? Optional.empty() : Optional.of(list.get(list.size() - 1));
    }

    /** The first load case. A new one comes with a fatigue analysis of it, unless there is one. */
    static LoadCase loadCase(Model model) {
        if (model.getLoadCases().isEmpty()) {
            ((LoadCase) add(model, FramesPackage.Literals.LOAD_CASE)).setName("loads");
            if (model.getAnalyses().stream().noneMatch(FrameFatigue.class::isInstance)) {
                add(model, FramesPackage.Literals.FRAME_FATIGUE);
                if (model.getParameters().stream().anyMatch(parameter -> parameter.getDistribution() != null)) {
                    FirstStudy.addTo(model);
                }
            }
            model.getAnalyses().stream()
                    .filter(analysis -> analysis instanceof FrameFatigue fatigue
                            && fatigue.getBlocks().isEmpty())
                    .forEach(waiting -> add(waiting, FramesPackage.Literals.LOAD_BLOCK));
        }
        return model.getLoadCases().get(0);
    }

    /** Gives a new analysis the newest load case, and a model that has no frame a loaded portal. */
    public static void load(FrameFatigue fatigue) {
        Model model = (Model) fatigue.eContainer();
        if (!model.getLoadCases().isEmpty()) {
            add(fatigue, FramesPackage.Literals.LOAD_BLOCK);
        } else if (model.getNodes().isEmpty()) {
            PORTAL.addTo(model, Optional.empty(), Unit.parse("m"));
        }
    }

    private static EObject add(EObject parent, EClass type) {
        return Addition.of(parent, type).add();
    }
}
