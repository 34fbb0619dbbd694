package org.ambulo.internal.cli.personal;

import org.ambulo.internal.personal.Measure;

/** The form that {@code ambulo personalise --template} writes. */
final class MeasuresForm {
    private static final String HEAD = """
            # Write each value between the two commas. The most useful come first; any may stay empty.
            # For other units change _cm to _mm or _in. The numbers are those of the drawing in docs/personalise.md.
            name,value,how to measure
            """;

    /** Each adds the most to the built-in model's prediction, given those before it. */
    private static final String MEASURES = """
            torso_top_width: Across the chest from armpit to armpit
            cavum_concha_width: Across the bowl of the ear from its back wall to the flap in front of the canal
            head_depth: From the forehead to the back of the skull
            head_offset_forward: From the side: how far the centre of the head is in front of the middle of the chest; negative if behind
            shoulder_width: Across both arms at the level of the armpits
            cavum_concha_depth: From the floor of the bowl to a card laid over its rim; never measure into the canal
            intertragal_incisure_width: Across the notch at the bottom of the bowl
            height: Standing without shoes
            torso_top_depth: From chest to back at the level of the armpits
            neck_width: Across the neck from the front
            pinna_height: From the top of the ear to the bottom of the lobe along the ear's long axis
            shoulder_circumference: Round the chest and both arms at the shoulders
            neck_depth: From the throat to the nape
            torso_top_height: From the base of the neck down to the level of the armpits
            fossa_height: From the top of the upper hollow to the inside of the rim at the top of the ear
            pinna_flare: From above: the angle at which the ear stands off the head
            head_width: Across the skull just above the ears
            head_circumference: Round the head above the eyebrows
            pinna_offset_down: From the side: how far the ear canal is below the centre of the head
            pinna_offset_back: From the side: how far the ear canal is behind the centre of the head; negative if in front
            seated_height: From the seat to the crown
            cavum_concha_height: From the bottom of the notch up to the ridge that crosses the bowl
            cymba_concha_height: The upper hollow: from that ridge up to the next
            neck_height: From the chin down to the base of the neck
            pinna_width: The ear's greatest width at right angles to its long axis
            head_height: From the chin to the crown
            pinna_rotation: From the side: how far the ear's long axis leans back from the vertical
            """;

    private MeasuresForm() {}

    static String text() {
        StringBuilder form = new StringBuilder(HEAD);
        int number = 0;
        for (String line : MEASURES.lines().toList()) {
            number++;
            String[] parts = line.split(": ", 2);
            for (Measure measure : Measure.named(parts[0]))
                form.append(measure.name() + "_" + measure.unit() + ",,(" + number + ") " + parts[1] + "\n");
        }
        return form.toString();
    }
}
