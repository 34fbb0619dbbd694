package org.ambulo.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.junit.jupiter.api.Test;

class ProblemTest {
    @Test
    void aNarrowBusIsKnownByItsKindEvenWhenWrapped() {
        try (Processor rotate = Ambulo.rotate()) {
            AmbuloException refusal =
                    catchThrowableOfType(AmbuloException.class, () -> rotate.prepare(Host.OFFLINE.withChannels(2)));
            assertThat(Problem.of(new AmbuloException("Reworded.", refusal)))
                    .isEqualTo(new Problem(Problem.Kind.TOO_FEW_CHANNELS, "Reworded."));
        }
    }

    @Test
    void aMissingScenarioIsKnownByItsKind() {
        try (Processor room = Rooms.room(Rooms.scene(Rooms.at(0, 0, new float[] {1})))) {
            room.set("scenario", "other");
            assertThat(Problem.of(room.status()).map(Problem::kind)).contains(Problem.Kind.NO_SUCH_SCENARIO);
        }
    }

    @Test
    void aFileNameCannotPassForAKind() {
        try (Processor room = Ambulo.chain("room,rotate", 1)) {
            room.set("scene", "small but needs more.xml");
            room.prepare(Host.OFFLINE.withChannels(4));
            Problem problem = Problem.of(catchThrowableOfType(AmbuloException.class, room::awaitReady));
            assertThat(problem.message()).contains(" but needs ");
            assertThat(problem.kind()).isEqualTo(Problem.Kind.OTHER);
        }
    }
}
