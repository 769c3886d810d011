package dtn.policy.api.json;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what to write in place of a quantity in another unit, such as "15min" or 95 for 95%. */
final class UnitHint {
    private static final Pattern QUANTITY = Pattern.compile("(\\d{1,20}(?:\\.\\d{1,20})?) ?([a-zA-Z%/]*)");

    /** By the unit in a field's name: what one of each other unit is worth in it. */
    private static final Map<String, String> FACTORS = Map.of(
            "Seconds", "ms=0.001 s=1 sec=1 second=1 m=60 min=60 minute=60 h=3600 hr=3600 hour=3600 d=86400 day=86400",
            "Meters", "cm=0.01 m=1 meter=1 km=1000",
            "MetersPerSecond", "m/s=1 km/h=0.2777777777778 kph=0.2777777777778 mph=0.44704",
            "Joules", "mJ=0.001 J=1 j=1 joule=1 kJ=1000 mWh=3.6 Wh=3600");

    private UnitHint() {}

    /** The value in the unit of {@code field}, or NaN if {@code text} is not recognised. */
    static double convert(String text, String field, boolean fraction) {
        Matcher quantity = QUANTITY.matcher(text.strip());
        if (!quantity.matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(quantity.group(1));
        String unit = quantity.group(2);
        if (fraction) {
            return unit.equals("%") || (unit.isEmpty() && value >= 2) ? value / 100 : Double.NaN;
        }
        return FACTORS.entrySet().stream()
                .filter(units -> field.replace("PerSlot", "").endsWith(units.getKey()))
                .flatMap(units -> Arrays.stream(units.getValue().split(" ")))
                .map(factor -> factor.split("=", 2))
                .filter(factor -> unit.equals(factor[0]) || (factor[0].length() > 1 && unit.equals(factor[0] + "s")))
                .mapToDouble(factor -> value * Double.parseDouble(factor[1]))
                .findFirst()
                .orElse(Double.NaN);
    }
}
