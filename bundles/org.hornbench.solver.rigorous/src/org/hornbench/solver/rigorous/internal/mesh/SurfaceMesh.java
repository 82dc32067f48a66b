package org.hornbench.solver.rigorous.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The elements of a surface, and their unknowns. Those of a mesh that is one degree lower everywhere come first, so its
 * solution is had from the same matrix.
 */
public final class SurfaceMesh {
    /** Those of the surface, and then the strips within the metal. */
    public final List<Element> elements = new ArrayList<>();

    public final List<Strips.Strip> strips;

    /** The number of elements of the surface. */
    public final int surface;

    public final int coarseUnknowns;

    private final int[] firstNodes;
    private final Map<List<Integer>, Edge> edges = new HashMap<>();
    private int unknowns;

    private static final class Edge {
        /** The lower degree of the two elements that meet here. */
        int degree = Integer.MAX_VALUE;

        int coarseDegree = Integer.MAX_VALUE;

        final Map<Integer, Integer> unknowns = new HashMap<>();
    }

    SurfaceMesh(MeshPlan plan, Degrees degrees) {
        for (Cell cell : plan.cells) {
            var element = new Element(cell.part(), cell.patch(), degrees.inU(cell), degrees.inU(cell.turned()));
            elements.add(element);
            for (int side = 0; side < 4; side++) {
                Edge edge = edges.computeIfAbsent(cell.sides().get(side).edge(), name -> new Edge());
                Span along = side < 2 ? element.v : element.u;
                edge.degree = Math.min(edge.degree, along.degree(false));
                edge.coarseDegree = Math.min(edge.coarseDegree, along.degree(true));
            }
        }
        surface = elements.size();
        strips = Strips.in(plan.faces, elements, degrees.k());
        for (Strips.Strip strip : strips) {
            strip.element().unknowns[Strips.FUNCTION] = unknowns++;
            strip.element().signs[Strips.FUNCTION] = 1;
            elements.add(strip.element());
        }
        IntStream.range(0, surface).forEach(i -> number(elements.get(i), plan.cells.get(i), true));
        coarseUnknowns = unknowns;
        IntStream.range(0, surface).forEach(i -> number(elements.get(i), plan.cells.get(i), false));
        firstNodes = new int[elements.size() + 1];
        for (int i = 0; i < elements.size(); i++) {
            firstNodes[i + 1] = firstNodes[i] + elements.get(i).nodes;
        }
    }

    // Numbers the coarse functions, or all the rest.
    private void number(Element element, Cell cell, boolean coarse) {
        for (int function = 0; function < element.unknowns.length; function++) {
            boolean inU = element.direction(function) == 0;
            int along = inU ? element.inU(function) : element.inV(function);
            int across = inU ? element.inV(function) : element.inU(function);
            if (element.unknowns[function] >= 0) {
                continue;
            }
            if (along < 2) {
                numberAtSide(element, function, cell.sides().get((inU ? 0 : 2) + along), across, coarse);
            } else if (along <= (inU ? element.u : element.v).degree(coarse)
                    && across < (inU ? element.v : element.u).degree(coarse)) {
                element.unknowns[function] = unknowns++;
                element.signs[function] = 1;
            }
        }
    }

    // The current flows out of the first element that meets an edge, and into the second.
    private void numberAtSide(Element element, int function, Cell.Side side, int across, boolean coarse) {
        Edge edge = Objects.requireNonNull(edges.get(side.edge()));
        if (side.crossing() == Cell.Crossing.FREE && across < (coarse ? edge.coarseDegree : edge.degree)) {
            int outward = edge.unknowns.containsKey(across) ? -1 : 1;
            element.unknowns[function] = edge.unknowns.computeIfAbsent(across, order -> unknowns++);
            element.signs[function] =
                    outward * element.chargeSign(function) * (side.reversed() && across % 2 == 1 ? -1 : 1);
        }
    }

    public int unknowns() {
        return unknowns;
    }

    /** Returns the place of an element's first node among all nodes, or past the last element their number. */
    public int firstNode(int element) {
        return firstNodes[element];
    }

    public int nodes() {
        return firstNodes[elements.size()];
    }

    /** Returns the places of the nodes of a run of elements, by coordinate. */
    public double[][] places(int from, int to) {
        double[][] places = new double[3][firstNodes[to] - firstNodes[from]];
        for (int i = from; i < to; i++) {
            for (int c = 0; c < 3; c++) {
                System.arraycopy(
                        elements.get(i).places[c],
                        0,
                        places[c],
                        firstNodes[i] - firstNodes[from],
                        elements.get(i).nodes);
            }
        }
        return places;
    }

    /** Returns the distance from a point to the surface, or some limit if that is less. */
    public double clearanceM(double[] point, double limitM) {
        return clearanceM(elements.subList(0, surface), point, limitM);
    }

    static double clearanceM(List<Element> surface, double[] point, double limitM) {
        double[] found = new double[11];
        double leastM = limitM;
        for (Element element : surface) {
            if (element.quad.boxGapM(point) < leastM) {
                leastM = Math.min(leastM, element.quad.nearest(point, found));
            }
        }
        return leastM;
    }
}
