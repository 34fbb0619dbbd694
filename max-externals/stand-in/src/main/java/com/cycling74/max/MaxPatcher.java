package com.cycling74.max;

import org.ambulo.internal.standin.Natives;

public class MaxPatcher {
    MaxPatcher() {}

    public String getFilePath() {
        return Natives.host().patchFile();
    }
}
