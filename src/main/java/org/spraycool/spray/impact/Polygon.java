package org.spraycool.spray.impact;

import java.util.Arrays;
import org.joml.Vector3d;
import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;
import org.spraycool.spray.nozzle.SolidAngle;

/**
 * A convex patch of wall and the flow that lands on it, evenly in solid angle as seen from a nozzle. It may be a single
 * point. It is a reusable buffer for one thread.
 */
final class Polygon {
    /** A patch that is clipped to a disc may reach this part of the radius beyond it. */
    private static final double ROUNDNESS = 1e-5;

    int count;
    double[] x = new double[8];
    double[] y = new double[8];

    /** The bounding box. */
    double xMin;

    double xMax;
    double yMin;
    double yMax;

    /** As launched, m³/s. */
    double flow;

    /** Where the nozzle's lines meet, with its height above the patch. */
    Vector3 apex = Vector3.ZERO;

    /** NaN until a cut needs it. */
    private double solidAngle;

    private double[] spareX = new double[8];
    private double[] spareY = new double[8];

    /** Starts a patch that has no corners yet. */
    void start(Vector3 seenFrom, double itsFlow) {
        apex = seenFrom;
        flow = itsFlow;
        solidAngle = Double.NaN;
        clear();
    }

    private void clear() {
        count = 0;
        xMin = Double.POSITIVE_INFINITY;
        xMax = Double.NEGATIVE_INFINITY;
        yMin = Double.POSITIVE_INFINITY;
        yMax = Double.NEGATIVE_INFINITY;
    }

    void add(double atX, double atY) {
        if (count == x.length) {
            x = Arrays.copyOf(x, 2 * count);
            y = Arrays.copyOf(y, 2 * count);
        }
        x[count] = atX;
        y[count++] = atY;
        xMin = atX < xMin ? atX : xMin;
        xMax = atX > xMax ? atX : xMax;
        yMin = atY < yMin ? atY : yMin;
        yMax = atY > yMax ? atY : yMax;
    }

    /** Becomes another patch, carried on along the nozzle's lines from z = 0 to a face at the given height. */
    void project(Polygon patch, double height) {
        Vector3 from = patch.apex;
        start(height == 0 ? from : new Vector3(from.x(), from.y(), from.z() - height), patch.flow);
        for (int k = 0; k < patch.count; k++) {
            add(
                    patch.x[k] - (patch.x[k] - from.x()) * height / from.z(),
                    patch.y[k] - (patch.y[k] - from.y()) * height / from.z());
        }
    }

    /** Whether the bounding boxes meet. */
    boolean meets(Outline shape) {
        return xMax >= shape.xMin() && xMin <= shape.xMax() && yMax >= shape.yMin() && yMin <= shape.yMax();
    }

    /** Moves one part that lies outside a rectangle or a disc to the offcut. False if nothing lies outside. */
    boolean cutOff(Outline shape, Polygon offcut) {
        if (shape.isDisc()) {
            return cutAlongTangent(shape, offcut);
        } else if (xMax > shape.xMax()) {
            cut(1, 0, shape.xMax(), offcut);
        } else if (xMin < shape.xMin()) {
            cut(-1, 0, -shape.xMin(), offcut);
        } else if (yMax > shape.yMax()) {
            cut(0, 1, shape.yMax(), offcut);
        } else if (yMin < shape.yMin()) {
            cut(0, -1, -shape.yMin(), offcut);
        } else {
            return false;
        }
        return true;
    }

    /** Cuts off the furthest corner along the tangent beneath it. */
    private boolean cutAlongTangent(Outline disc, Polygon offcut) {
        double furthest = 0;
        double towardX = 0;
        double towardY = 0;
        for (int k = 0; k < count; k++) {
            double dx = x[k] - disc.centreX();
            double dy = y[k] - disc.centreY();
            if (dx * dx + dy * dy > furthest) {
                furthest = dx * dx + dy * dy;
                towardX = dx;
                towardY = dy;
            }
        }
        double distance = Math.sqrt(furthest);
        boolean outside = distance > disc.radius() * (1 + ROUNDNESS);
        if (outside) {
            double tangent = towardX * disc.centreX() + towardY * disc.centreY() + distance * disc.radius();
            cut(towardX, towardY, tangent, offcut);
        }
        return outside;
    }

    /** Keeps the part where a x + b y is at most c (Sutherland and Hodgman's step), and shares the flow. */
    private void cut(double a, double b, double c, Polygon offcut) {
        double whole = solidAngle();
        double[] oldX = x;
        double[] oldY = y;
        int corners = count;
        x = spareX;
        y = spareY;
        spareX = oldX;
        spareY = oldY;
        clear();
        offcut.start(apex, 0);
        for (int k = 0, before = corners - 1; k < corners; before = k++) {
            double was = a * oldX[before] + b * oldY[before] - c;
            double is = a * oldX[k] + b * oldY[k] - c;
            if ((was > 0) != (is > 0)) {
                double along = was / (was - is);
                // On a side of a rectangle the new corner must lie exactly, or it would be cut off again.
                double atX = b == 0 ? c / a : oldX[before] + along * (oldX[k] - oldX[before]);
                double atY = a == 0 ? c / b : oldY[before] + along * (oldY[k] - oldY[before]);
                add(atX, atY);
                offcut.add(atX, atY);
            }
            (is > 0 ? offcut : this).add(oldX[k], oldY[k]);
        }
        double share = count == 0 ? 1 : whole > 0 ? Math.min(1, offcut.solidAngle() / whole) : 0.5;
        offcut.flow = share * flow;
        flow -= offcut.flow;
        solidAngle = (1 - share) * whole;
    }

    private double solidAngle() {
        if (Double.isNaN(solidAngle)) {
            solidAngle = 0;
            Vector3d first = sightLine(0);
            for (int k = 2; k < count; k++) {
                solidAngle += SolidAngle.of(first, sightLine(k - 1), sightLine(k));
            }
        }
        return solidAngle;
    }

    /** The unit vector from the apex to the middle of the patch. */
    Vector3d meanSightLine() {
        Vector3d sum = sightLine(0);
        for (int k = 1; k < count; k++) {
            sum.add(sightLine(k));
        }
        return sum.normalize();
    }

    private Vector3d sightLine(int corner) {
        return new Vector3d(x[corner] - apex.x(), y[corner] - apex.y(), -apex.z()).normalize();
    }
}
