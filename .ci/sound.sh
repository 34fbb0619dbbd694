# shellcheck shell=bash
# Sourced: what the trials of archives and of other systems share.

die() {
  echo "FAILED: $1" >&2
  exit 1
}

# usage: level_db SOX_INPUT...
level_db() { sox -V1 "$@" -n stats 2>&1 | awk '/^RMS lev dB/ { print ($4 == "-inf" ? -999 : $4) }'; }

# usage: same_sound WHAT REFERENCE.wav OTHER.wav
# The reference must sound, and the difference lie 100 dB below it.
same_sound() {
  local sound_db difference_db
  [ "$(soxi -V1 -s "$2") $(soxi -V1 -c "$2")" = "$(soxi -V1 -s "$3") $(soxi -V1 -c "$3")" ] || die "$1: the lengths or channels differ."
  sound_db=$(level_db "$2")
  difference_db=$(level_db -m -v 1 "$2" -v -1 "$3")
  awk -v what="$1" -v sound="$sound_db" -v difference="$difference_db" 'BEGIN {
    print what ": " (difference == -999 ? "no difference" : "differs by " difference - sound " dB") " at " sound " dBFS"
    exit !(sound > -70 && difference < sound - 100) }' || die "$1 is silent, or differs by more than -100 dB."
}

# usage: host_script BUNDLES TITLE INPUTS OUTPUTS OUTPUT.raw
# Prints the bare host's commands to play dry.raw, of 16 channels, through one plug-in on a thread that then ends, and to unload it.
host_script() {
  printf 'create\t%s\narrange\t%x\t%x\n' "$1/Ambulo $2.vst3" $(((1 << $3) - 1)) $(((1 << $4) - 1))
  [ "$2" != Rotate ] || printf 'set\tYaw\t70\n'
  printf 'start\t48000\t256\toffline\ninput\tdry.raw\t16\nplay-on-thread\t16384\t256\noutput\t%s\ndestroy\nunload\n' "$5"
}

# Each plug-in, with the channels of its input and output.
# shellcheck disable=SC2034
plugins=('Foveate 4 16' 'Room 2 16' 'Rotate 16 16' 'Binaural 16 2' 'Speakers 16 16')

make_dry_sound() { sox -R -r 48000 -n -t f32 dry.raw synth $((16 * 16384))s whitenoise vol 0.05; }

raw_to_wav() { sox -V1 -t f32 -r 48000 -c 1 "$1.raw" "$1.wav"; }
