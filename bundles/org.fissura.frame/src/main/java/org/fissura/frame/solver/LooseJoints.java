package org.fissura.frame.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.analysis.Scope;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.Node;
import org.fissura.model.meta.Elements;

/** Warns of nodes that lie on a member without being part of it, which a drawing shows as a joint. */
final class LooseJoints {
    /** As a share of the member's length. */
    private static final double NEAR = 1e-3;

    private static final int MOST_WARNINGS = 20;

    private record Point(Node node, double x, double y) {}

    private LooseJoints() {}

    static void warn(Scope scope) {
        Map<Node, Point> points = new HashMap<>();
        NavigableMap<Double, List<Point>> byX = new TreeMap<>();
        for (Node node : scope.model().getNodes()) {
            Point point = new Point(
                    node,
                    nominal(scope, node, FramesPackage.Literals.NODE__X),
                    nominal(scope, node, FramesPackage.Literals.NODE__Y));
            points.put(node, point);
            byX.computeIfAbsent(point.x(), x -> new ArrayList<>()).add(point);
        }
        Set<Node> warned = new HashSet<>();
        for (Member member : scope.model().getMembers()) {
            Point from = points.get(member.getFrom());
            Point to = points.get(member.getTo());
            double reach = NEAR * Math.hypot(to.x() - from.x(), to.y() - from.y());
            for (List<Point> column : byX.subMap(
                            Math.min(from.x(), to.x()) - reach, true, Math.max(from.x(), to.x()) + reach, true)
                    .values()) {
                for (Point point : column) {
                    if (touches(point, from, to, reach)
                            && !areJoined(point.node(), member)
                            && warned.size() < MOST_WARNINGS
                            && warned.add(point.node())) {
                        scope.warn(
                                Elements.place(point.node()),
                                "This node lies on member '" + member.getName()
                                        + "' but is not joined to it, so no force passes between them. To join them, let the member end at this node.");
                    }
                }
            }
        }
    }

    private static double nominal(Scope scope, Node node, EAttribute axis) {
        return scope.parameters().input(node, axis).orElseThrow().nominal();
    }

    private static boolean touches(Point point, Point from, Point to, double reach) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double share = Math.max(
                0, Math.min(1, ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy)));
        return Math.abs(from.x() + share * dx - point.x()) <= reach
                && Math.abs(from.y() + share * dy - point.y()) <= reach;
    }

    private static boolean areJoined(Node node, Member member) {
        return node.equals(member.getFrom()) || node.equals(member.getTo());
    }
}
