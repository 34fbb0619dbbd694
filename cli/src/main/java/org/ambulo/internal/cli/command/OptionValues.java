package org.ambulo.internal.cli.command;

import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads the text of an option or of an installation's line. A {@code label} names it, and starts any refusal. */
public final class OptionValues {
    private OptionValues() {}

    public static int whole(String label, String text, int least, int most) {
        double value = Numbers.parse(text);
        if (value >= least && value <= most && value == Math.rint(value)) return (int) value;
        throw refusal(label, text, "use a whole number from " + least + " to " + most);
    }

    public static double seconds(String label, String text) {
        double seconds = Numbers.parse(text, "s");
        if (seconds > 0 && seconds < 1e9) return seconds;
        throw refusal(label, text, "use a number of seconds above 0");
    }

    public static AmbuloException refusal(String label, String text, String advice) {
        return new AmbuloException(label + " cannot be " + Names.quote(text) + "; " + advice + ".");
    }
}
