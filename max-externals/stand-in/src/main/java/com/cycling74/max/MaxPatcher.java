package com.cycling74.max;

import org.ambulo.internal.standin.Natives;

public class MaxPatcher {
    MaxPatcher() {}

    public String getFilePath() {
        return Natives.host().patchFile();
    }

    public long send(String message, Atom[] arguments) {
        Natives.host().tellPatcher(message);
        return 0;
    }
}
