package org.ambulo.testing;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes small SOFA files of any shape, right or wrong. */
public final class SofaBuilder {
    private final Map<String, Object> variables = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> ofVariables = new HashMap<>();
    private final Map<String, String> attributes = new HashMap<>();

    public SofaBuilder(String convention) {
        attribute("SOFAConventions", convention).variable("Data.SamplingRate", new double[] {Signals.RATE});
    }

    public SofaBuilder attribute(String name, String value) {
        attributes.put(name, value);
        return this;
    }

    public SofaBuilder attribute(String variable, String name, String value) {
        ofVariables.computeIfAbsent(variable, unused -> new HashMap<>()).put(name, value);
        return this;
    }

    public SofaBuilder variable(String name, Object values) {
        variables.put(name, values);
        return this;
    }

    public SofaBuilder positions(String name, String type, double[]... values) {
        return attribute(name, "Type", type).variable(name, values);
    }

    public Path write(Path path) {
        try (WritableHdfFile file = HdfFile.write(path)) {
            attributes.forEach(file::putAttribute);
            variables.forEach((name, values) -> {
                WritableDataset dataset = file.putDataset(name, values);
                ofVariables.getOrDefault(name, Map.of()).forEach(dataset::putAttribute);
            });
        }
        return path;
    }
}
