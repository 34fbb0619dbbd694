package org.ambulo.internal.speakers;

import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.geometry.Propagation;

/**
 * The way to one real loudspeaker. A nearer one is delayed and turned down until, at the centre, it sounds as if it stood as
 * far away as the farthest. Subwoofers share the sum of all the main signals, so the bass at the centre is what it would be
 * without them.
 *
 * @param decoder the gains from AmbiX
 * @param gain the loudspeaker's trim, times that for its distance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Feed(Loudspeaker loudspeaker, double[] decoder, double gain, double delaySeconds) {
    /** [control] The main loudspeakers, and then the subwoofers. */
    static List<Feed> of(Decoding decoding, boolean evensDistances) {
        Layout layout = decoding.layout;
        List<Loudspeaker> mains = layout.mains();
        List<Loudspeaker> subwoofers = layout.subwoofers();
        List<Feed> feeds = new ArrayList<>();
        double[] bass = new double[decoding.gains[0].length];
        for (int k = 0; k < mains.size(); k++) {
            feeds.add(of(mains.get(k), decoding.gains[k], layout, evensDistances));
            for (int c = 0; c < bass.length; c++) bass[c] += decoding.gains[k][c] / Math.max(1, subwoofers.size());
        }
        for (Loudspeaker subwoofer : subwoofers) feeds.add(of(subwoofer, bass, layout, evensDistances));
        return feeds;
    }

    private static Feed of(Loudspeaker loudspeaker, double[] decoder, Layout layout, boolean evensDistances) {
        double metres = loudspeaker.distanceMetres();
        double asIfMetres = evensDistances ? Loudspeaker.farthestMetres(layout.loudspeakers()) : metres;
        return new Feed(
                loudspeaker,
                decoder,
                loudspeaker.gain() * metres / asIfMetres,
                (asIfMetres - metres) / Propagation.SOUND_METRES_PER_SECOND);
    }

    boolean isSubwoofer() {
        return loudspeaker.kind() == Loudspeaker.Kind.SUBWOOFER;
    }
}
