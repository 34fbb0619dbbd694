package org.ambulo.internal.cli.command;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.ambulo.internal.io.TableRow;
import org.ambulo.internal.text.Numbers;

/** Cells of the CSV that verbs write. */
public final class Csv {
    private Csv() {}

    /** A name for a CSV row. An apostrophe keeps a spreadsheet from running it as a formula. */
    public static String cell(String name) {
        return TableRow.cell(name);
    }

    /** Numbers for a CSV row; an unknown one is empty. */
    public static String cells(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isFinite(value) ? Numbers.rounded(value, 4) : "")
                .collect(Collectors.joining(","));
    }
}
