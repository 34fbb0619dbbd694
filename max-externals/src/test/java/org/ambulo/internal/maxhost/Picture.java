package org.ambulo.internal.maxhost;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.ambulo.internal.maxhost.Patcher.Box;
import org.ambulo.internal.maxhost.Patcher.Cord;

/** Draws a patch roughly as Max shows it, for judging its layout. */
public final class Picture {
    private static final double PORT_INSET = 9.5;
    private static final String SPECIMEN = "the quick brown fox jumps over the lazy dog";
    /** The specimen's width in Max's font, 12-point Arial. */
    private static final double SPECIMEN_WIDTH = 233.4;

    private Picture() {}

    public static void write(Patcher patcher, Path file) throws IOException {
        BufferedImage image =
                new BufferedImage(patcher.window().width, patcher.window().height, BufferedImage.TYPE_INT_RGB);
        Graphics2D page = image.createGraphics();
        page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        page.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        page.setColor(new Color(0xe5e5e5));
        page.fillRect(0, 0, image.getWidth(), image.getHeight());
        patcher.boxes().forEach(box -> draw(page, box));
        for (Cord cord : patcher.cords()) {
            String type = cord.from()
                    .json()
                    .getAsJsonArray("outlettype")
                    .get(cord.outlet())
                    .getAsString();
            page.setColor(new Color(type.equals("signal") ? 0x8a9a20 : type.endsWith("signal") ? 0x2878c8 : 0x707070));
            page.setStroke(new BasicStroke(type.endsWith("signal") ? 2.5f : 1.2f));
            route(cord).forEach(page::draw);
        }
        ImageIO.write(image, "png", file.toFile());
    }

    /** The straight pieces of a cord. */
    public static List<Line2D> route(Cord cord) {
        List<Point2D> points = new ArrayList<>();
        points.add(new Point2D.Double(
                port(cord.from(), cord.outlet(), cord.from().outlets()),
                cord.from().place().getMaxY()));
        for (int i = 0; i < cord.corners().size(); i += 2)
            points.add(new Point2D.Double(cord.corners().get(i), cord.corners().get(i + 1)));
        points.add(new Point2D.Double(
                port(cord.to(), cord.inlet(), cord.to().inlets()), cord.to().place().y));
        return IntStream.range(1, points.size())
                .<Line2D>mapToObj(i -> new Line2D.Double(points.get(i - 1), points.get(i)))
                .toList();
    }

    private static double port(Box box, int index, int count) {
        return box.place().x + PORT_INSET + index * (box.place().width - 2 * PORT_INSET) / Math.max(1, count - 1);
    }

    private static void draw(Graphics2D page, Box box) {
        Rectangle place = box.place();
        boolean comment = box.maxclass().equals("comment");
        int corner = box.maxclass().equals("message") ? 12 : 0;
        page.setColor(new Color(box.maxclass().equals("newobj") ? 0x333333 : corner > 0 ? 0x5a5a5a : 0x3c5564));
        if (!comment) page.fillRoundRect(place.x, place.y, place.width, place.height, corner, corner);
        page.setColor(comment ? Color.BLACK : Color.WHITE);
        int size = box.json().has("fontsize") ? box.json().get("fontsize").getAsInt() : 12;
        Font font = new Font(Font.SANS_SERIF, box.json().has("fontface") ? Font.BOLD : Font.PLAIN, size);
        double natural = new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                .getStringBounds(SPECIMEN, page.getFontRenderContext())
                .getWidth();
        page.setFont(font.deriveFont(AffineTransform.getScaleInstance(SPECIMEN_WIDTH / natural, 1)));
        float baseline = place.y + 3 + size;
        String line = "";
        for (String word : label(box).split(" ", -1)) {
            if (!line.isEmpty() && page.getFontMetrics().stringWidth(line + word) > place.width - 6) {
                page.drawString(line, place.x + 4f, baseline);
                baseline += 1.15f * size;
                line = "";
            }
            line += word + " ";
        }
        page.drawString(line, place.x + 4f, baseline);
    }

    private static String label(Box box) {
        return switch (box.maxclass()) {
            case "umenu" -> box.json().getAsJsonArray("items").get(0).getAsString() + " ...";
            case "flonum" -> "0.";
            case "number" -> "0";
            case "toggle" -> "X";
            case "button" -> "O";
            case "inlet" -> "in";
            case "outlet" -> "out";
            case "mc.ezdac~" -> "dac~";
            default -> box.text();
        };
    }
}
