package org.ambulo.internal.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.ambulo.internal.geometry.Vec3;

/** A white picture to draw plans on. Coordinates are pixels. */
public final class Canvas {
    public static final Color INK = new Color(0x263238);

    /** Places the floor on the page, with x up and y to the left. */
    public record View(Vec3 middle, double centreX, double centreY, double pixelsPerMetre) {
        public static View fitting(List<Vec3> points, double left, double top, double width, double height) {
            Vec3 extent = Vec3.highest(points).minus(Vec3.lowest(points));
            return new View(
                    Vec3.middle(points),
                    left + width / 2,
                    top + height / 2,
                    Math.min(width / Math.max(0.1, extent.y()), height / Math.max(0.1, extent.x())));
        }

        public Point2D at(Vec3 point) {
            return new Point2D.Double(
                    centreX - pixelsPerMetre * (point.y() - middle.y()),
                    centreY - pixelsPerMetre * (point.x() - middle.x()));
        }

        public Shape box(Vec3 corner, Vec3 opposite) {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(at(corner), at(opposite));
            return box;
        }
    }

    private final BufferedImage image;
    private final Graphics2D graphics;
    private boolean hasFonts = true;

    public Canvas(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    public void outline(Shape shape, Color colour) {
        fill(new BasicStroke(1.2f).createStrokedShape(shape), colour);
    }

    public void line(Point2D from, Point2D to, Color colour, float width) {
        fill(new BasicStroke(width).createStrokedShape(new Line2D.Double(from, to)), colour);
    }

    public void dot(Point2D centre, double radius, Color colour) {
        fill(new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius), colour);
    }

    /** A head that faces up the page at yaw 0. */
    public void head(Point2D centre, double yawDeg, Color colour) {
        Path2D nose = new Path2D.Double();
        nose.moveTo(-8, -5);
        nose.lineTo(0, -21);
        nose.lineTo(8, -5);
        AffineTransform place = AffineTransform.getTranslateInstance(centre.getX(), centre.getY());
        place.rotate(-Math.toRadians(yawDeg));
        fill(nose.createTransformedShape(place), colour);
        dot(centre, 10, colour);
    }

    /** A server without fonts still gets the drawing. */
    public void text(String text, double x, double y, int size, Color colour) {
        if (!hasFonts) return;
        try {
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
            graphics.setColor(colour);
            graphics.drawString(text, (float) x, (float) y);
        } catch (LinkageError | InternalError | RuntimeException e) {
            hasFonts = false;
        }
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
