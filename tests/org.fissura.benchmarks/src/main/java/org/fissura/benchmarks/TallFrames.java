package org.fissura.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fissura.frame.Frame;
import org.fissura.frame.FrameLife;

/** How the time of one step grows with a frame's storeys, with its nodes in order and shuffled. */
final class TallFrames {
    private static final int COLUMNS = 5;
    private static final int FEW = 14;
    /** Of nine members each, which makes 1,008. */
    private static final int MANY = 112;

    private static final double STEPS = 2000;

    private TallFrames() {}

    static List<Figure> storeys() {
        return List.of(growth("in order", false), growth("shuffled", true));
    }

    private static Figure growth(String order, boolean shuffled) {
        double few = secondsPerStep(FEW, shuffled);
        double many = secondsPerStep(MANY, shuffled);
        return Figure.atMost(
                "Time per step and storey, 112 storeys (1,008 members) over 14, nodes " + order,
                (many / MANY) / (few / FEW),
                1.5,
                Figure.time(many) + " and " + Figure.time(few) + " a step");
    }

    private static double secondsPerStep(int storeys, boolean shuffled) {
        List<Integer> place = new ArrayList<>(
                IntStream.range(0, COLUMNS * (storeys + 1)).boxed().toList());
        if (shuffled) {
            Collections.shuffle(place, new Random(1));
        }
        Frame frame = frame(place);
        int top = place.get(COLUMNS * storeys);
        // The life goes as the load to the power -3, which sets the number of steps.
        double life =
                FrameLife.of(frame, push(top, 1e5), FrameLife.Options.DEFAULT).cycles();
        List<Frame.Block> load = push(top, 1e5 * Math.cbrt(life / STEPS));
        FrameLife.Options stepping = new FrameLife.Options(0.9, Double.POSITIVE_INFINITY, 1e-4, true);
        return Timing.seconds(() -> FrameLife.of(frame, load, stepping).cycles()) / STEPS;
    }

    private static List<Frame.Block> push(int node, double force) {
        return List.of(Frame.Block.untilFailure(new Frame.Load(node, force, 0, 0)));
    }

    /** The list gives the index of each joint, counted floor by floor. */
    private static Frame frame(List<Integer> place) {
        Frame.Node[] nodes = new Frame.Node[place.size()];
        List<Frame.Member> members = new ArrayList<>();
        for (int joint = 0; joint < nodes.length; joint++) {
            int floor = joint / COLUMNS;
            int column = joint % COLUMNS;
            nodes[place.get(joint)] = new Frame.Node(
                    "n" + joint, 6.0 * column, 3.5 * floor, floor == 0 ? Frame.Support.FIXED : Frame.Support.FREE);
            if (floor > 0) {
                members.add(member(place.get(joint - COLUMNS), place.get(joint)));
            }
            if (floor > 0 && column > 0) {
                members.add(member(place.get(joint - 1), place.get(joint)));
            }
        }
        return new Frame(List.of(nodes), members);
    }

    private static Frame.Member member(int from, int to) {
        return new Frame.Member(
                Frame.End.at(from),
                Frame.End.at(to),
                Frame.Section.rectangle(0.2, 0.6),
                Frame.Material.paris(200e9, 5.877e-12, 3));
    }
}
