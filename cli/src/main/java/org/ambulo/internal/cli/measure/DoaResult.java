package org.ambulo.internal.cli.measure;

import org.ambulo.internal.measure.localisation.DoaMap;

/** One map of {@code measure doa}; {@code method} is a panning, or geometric. */
record DoaResult(String scenario, String method, DoaMap map) {}
