package org.fissura.model.edit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.model.Model;
import org.fissura.model.frames.FramesFactory;
import org.fissura.model.frames.LoadCase;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.NodalLoad;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.Release;
import org.fissura.model.frames.Support;
import org.fissura.model.frames.SupportKind;

/** Draws on a model's frame, within one edit. What touches on paper is joined in the model. */
public final class FrameDrawing {
    private static final FramesFactory FRAMES = FramesFactory.eINSTANCE;

    private final Model model;
    private final FrameGeometry geometry;
    private final Numbering nodeNames;
    private final Numbering memberNames;

    public FrameDrawing(Model model) {
        this.model = model;
        geometry = new FrameGeometry(model);
        nodeNames = new Numbering("n", model.getNodes());
        memberNames = new Numbering("m", model.getMembers());
    }

    /** The node at this point. A new one splits the members that it lies on. */
    public Node node(Position at) {
        return geometry.nodeAt(at.location()).orElseGet(() -> {
            Node node = newNode(at.x(), at.y());
            splitAt(node);
            return node;
        });
    }

    /** The members that join two points: one, or one for each stretch between the nodes on the way. */
    public List<Member> members(Position from, Position to) {
        if (from.location().coincides(to.location())) {
            return List.of();
        }
        Node start = node(from);
        Node end = node(to);
        List<Node> way = new ArrayList<>(List.of(start));
        geometry.locations().entrySet().stream()
                .filter(entry -> entry.getValue().isBetween(from.location(), to.location()))
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().distance(from.location())))
                .forEach(entry -> way.add(entry.getKey()));
        way.add(end);
        return IntStream.range(1, way.size())
                .mapToObj(i -> member(way.get(i - 1), way.get(i)))
                .toList();
    }

    private Member member(Node from, Node to) {
        return model.getMembers().stream()
                .filter(member -> (from.equals(member.getFrom()) && to.equals(member.getTo()))
                        || (from.equals(member.getTo()) && to.equals(member.getFrom())))
                .findFirst()
                .orElseGet(() -> newMember(from, to));
    }

    /** Holds the node, in place of the support that it had. */
    public Support support(Node node, SupportKind kind) {
        Support support = model.getSupports().stream()
                .filter(old -> node.equals(old.getNode()))
                .findFirst()
                .orElseGet(FRAMES::createSupport);
        support.setNode(node);
        support.setKind(kind);
        model.getSupports().add(support);
        return support;
    }

    /** Sets one component of the node's load in a load case, or if none is given in the first. */
    public NodalLoad load(Optional<LoadCase> chosen, Node node, EAttribute component, String range) {
        LoadCase loads = chosen.orElseGet(() -> FrameDefaults.loadCase(model));
        NodalLoad load = loadAt(loads, node).orElseGet(FRAMES::createNodalLoad);
        load.setNode(node);
        load.eSet(component, range);
        loads.getLoads().add(load);
        return load;
    }

    public static Optional<NodalLoad> loadAt(LoadCase loads, Node node) {
        return loads.getLoads().stream()
                .filter(load -> node.equals(load.getNode()))
                .findFirst();
    }

    Node newNode(String x, String y) {
        Node node = FRAMES.createNode();
        node.setName(nodeNames.next());
        node.setX(x);
        node.setY(y);
        model.getNodes().add(node);
        geometry.update(node);
        return node;
    }

    Member newMember(Node from, Node to) {
        Member member = FRAMES.createMember();
        member.setName(memberNames.next());
        member.setFrom(from);
        member.setTo(to);
        member.setSection(FrameDefaults.section(model));
        member.setMaterial(FrameDefaults.material(model));
        model.getMembers().add(member);
        return member;
    }

    /** Each end keeps its release and its crack. */
    private void splitAt(Node node) {
        Location location = geometry.locations().get(node);
        for (Member first : model.getMembers().stream()
                .filter(member -> geometry.passesThrough(member, location))
                .toList()) {
            Member second = EcoreUtil.copy(first);
            second.setName(memberNames.next());
            first.setTo(node);
            first.setToCrack(null);
            keepRelease(first, Release.FROM);
            second.setFrom(node);
            second.setFromCrack(null);
            keepRelease(second, Release.TO);
            model.getMembers().add(second);
        }
    }

    private static void keepRelease(Member member, Release outer) {
        if (member.getRelease() == Release.BOTH || member.getRelease() == outer) {
            member.setRelease(outer);
        } else {
            member.unsetRelease();
        }
    }
}
