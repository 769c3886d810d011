package dtn.policy.study;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** The folder that receives the tables and plots. */
record Output(Path folder) {
    private static final int SHEET_WIDTH = 1100;
    private static final int PANEL_HEIGHT = 320;
    private static final int LEGEND_HEIGHT = 50;

    void table(String name, Table table) {
        try (Writer writer = Files.newBufferedWriter(file(name + ".csv"))) {
            table.writeCsv(writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Panels in rows of {@code columns}, above the legend of the first, which holds for all. */
    void plot(String name, int columns, List<JFreeChart> panels) {
        int panelsHeight = PANEL_HEIGHT * ((panels.size() + columns - 1) / columns);
        int panelWidth = SHEET_WIDTH / columns;
        BufferedImage image = new BufferedImage(SHEET_WIDTH, panelsHeight + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < panels.size(); i++) {
            panels.get(i)
                    .draw(
                            graphics,
                            new Rectangle(
                                    i % columns * panelWidth, i / columns * PANEL_HEIGHT, panelWidth, PANEL_HEIGHT));
        }
        drawLegend(graphics, panels.get(0), panelsHeight);
        graphics.dispose();
        try {
            ImageIO.write(image, "png", file(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void drawLegend(Graphics2D graphics, JFreeChart panel, int top) {
        LegendTitle legend = new LegendTitle(panel.getPlot());
        legend.setItemFont(Charts.FONT);
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        Size2D size = legend.arrange(
                graphics, new RectangleConstraint(new Range(0, SHEET_WIDTH), new Range(0, LEGEND_HEIGHT)));
        int width = (int) Math.ceil(size.width);
        legend.draw(graphics, new Rectangle((SHEET_WIDTH - width) / 2, top + 4, width, (int) Math.ceil(size.height)));
    }

    private Path file(String name) throws IOException {
        Path file = Files.createDirectories(folder).resolve(name);
        System.out.println(file);
        return file;
    }
}
