package dtn.policy.study;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;

/** Panels drawn from a {@link Table}. Series differ in marker and dash as well as in colour. */
final class Charts {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    /** Okabe and Ito's palette for colour-blind readers, with grey in place of its yellow, which is faint on white. */
    private static final int[] COLOURS = {
        0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0x56B4E9, 0xCC79A7, 0x000000, 0x888888, 0x7B3294
    };

    private static final float[][] DASHES = {null, {8, 5}, {2, 4}};

    private static final Color GRID_LINES = new Color(0xCCCCCC);

    private Charts() {}

    /** A column and how its axis shows it. */
    record Scale(String column, String label, boolean logarithmic) {
        static Scale linear(String column, String label) {
            return new Scale(column, label, false);
        }

        static Scale log(String column, String label) {
            return new Scale(column, label, true);
        }

        private ValueAxis axis(Table table) {
            if (logarithmic) {
                LogAxis axis = new LogAxis(label);
                axis.setTickUnit(new NumberTickUnit(1));
                axis.setNumberFormatOverride(
                        new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
                return styled(axis);
            }
            NumberAxis axis = new NumberAxis(label);
            axis.setAutoRangeIncludesZero(false);
            axis.setStandardTickUnits(
                    table.distinct(column).get(0) instanceof Integer
                            ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
                            : NumberAxis.createStandardTickUnits(Locale.ROOT));
            return styled(axis);
        }
    }

    /** A line for each value of the column {@code series}. */
    static JFreeChart lines(String title, Table table, String series, Scale x, Scale y) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultShapesFilled(false);
        renderer.setDefaultOutlineStroke(new BasicStroke(1.5f));
        for (Object name : table.distinct(series)) {
            int i = data.getSeriesCount();
            Table points = table.where(series, name);
            data.addSeries(name.toString(), new double[][] {points.numbers(x.column), points.numbers(y.column)});
            renderer.setSeriesPaint(i, new Color(COLOURS[i]));
            renderer.setSeriesShape(i, marker(i));
            renderer.setSeriesStroke(
                    i,
                    new BasicStroke(
                            1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[i % DASHES.length], 0));
        }
        XYPlot plot = new XYPlot(data, x.axis(table), y.axis(table), renderer);
        plot.setDomainGridlinePaint(GRID_LINES);
        plot.setRangeGridlinePaint(GRID_LINES);
        return panel(title, plot);
    }

    /** A box for each series and x, from the columns p5, p25, median, p75 and p95. */
    static JFreeChart boxes(String title, Table table, String series, Scale x, Scale y) {
        DefaultBoxAndWhiskerCategoryDataset data = new DefaultBoxAndWhiskerCategoryDataset();
        BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
        renderer.setMeanVisible(false);
        for (Object name : table.distinct(series)) {
            renderer.setSeriesPaint(data.getRowCount(), new Color(COLOURS[data.getRowCount()]));
            for (Object category : table.distinct(x.column)) {
                Table row = table.where(series, name).where(x.column, category);
                double[] at = Stream.of("p5", "p25", "median", "p75", "p95")
                        .mapToDouble(column -> row.numbers(column)[0])
                        .toArray();
                data.add(
                        new BoxAndWhiskerItem(at[2], at[2], at[1], at[3], at[0], at[4], at[0], at[4], List.of()),
                        name.toString(),
                        category.toString());
            }
        }
        CategoryPlot plot = new CategoryPlot(data, styled(new CategoryAxis(x.label)), y.axis(table), renderer);
        plot.setRangeGridlinePaint(GRID_LINES);
        return panel(title, plot);
    }

    /** A panel of lines for each model. */
    static List<JFreeChart> byModel(Table table, String series, Scale x, Scale y) {
        return table.distinct("model").stream()
                .map(model -> lines(model + " model", table.where("model", model), series, x, y))
                .toList();
    }

    /** Hollow and of different outlines, so that series which coincide all stay visible. */
    private static Shape marker(int series) {
        return switch (series) {
            case 0 -> new Rectangle2D.Double(-5, -5, 10, 10);
            case 1 -> new Ellipse2D.Double(-4, -4, 8, 8);
            case 2 -> ShapeUtils.createUpTriangle(4);
            case 3 -> ShapeUtils.createDiamond(7);
            case 4 -> ShapeUtils.createDownTriangle(4);
            case 5 -> ShapeUtils.createDiagonalCross(3, 0.3f);
            case 6 -> ShapeUtils.createRegularCross(4, 0.3f);
            default -> new Ellipse2D.Double(-8, -8, 16, 16);
        };
    }

    private static JFreeChart panel(String title, Plot plot) {
        JFreeChart chart = new JFreeChart(title, FONT.deriveFont(Font.BOLD), plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 0, 0, 4));
        return chart;
    }

    private static <A extends Axis> A styled(A axis) {
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT.deriveFont(11f));
        return axis;
    }
}
