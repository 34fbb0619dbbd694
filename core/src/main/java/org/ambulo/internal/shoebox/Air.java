package org.ambulo.internal.shoebox;

/** Air at 20 degrees Celsius, 50% humidity and sea level. */
public final class Air {

    private static final double KELVIN = 293.15;
    private static final double HUMIDITY_PERCENT = 50;

    private Air() {}

    /** The m of {@code exp(-m r)} for energy, by ISO 9613-1 at its reference temperature and pressure. */
    public static double lossPerMetre(double hz) {
        double vapour = HUMIDITY_PERCENT * Math.pow(10, -6.8346 * Math.pow(273.16 / KELVIN, 1.261) + 4.6151);
        double oxygenHz = 24 + 4.04e4 * vapour * (0.02 + vapour) / (0.391 + vapour);
        double nitrogenHz = 9 + 280 * vapour;
        double oxygen = 0.01275 * Math.exp(-2239.1 / KELVIN) / (oxygenHz + hz * hz / oxygenHz);
        double nitrogen = 0.1068 * Math.exp(-3352 / KELVIN) / (nitrogenHz + hz * hz / nitrogenHz);
        return 2 * hz * hz * (1.84e-11 + oxygen + nitrogen);
    }
}
