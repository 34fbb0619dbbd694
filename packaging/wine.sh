# shellcheck shell=bash
# Sourced in the top folder. Starts a Wine of the build's own, with a Windows JDK 17 in $WINDOWS_JDK; stop_wine ends it.
# Wine's services keep the output of whoever starts them open, so they are started here, with none.

need() {
  local program
  for program in "${@:2}"; do
    command -v "$program" >/dev/null && continue
    echo "$program was not found; $1." >&2
    exit 1
  done
}

stop_wine() {
  wineserver -k || true
  wineserver -w
}

need "on Debian, install wine and wine64" wine wineserver
if [ -z "${WINDOWS_JDK:-}" ]; then
  WINDOWS_JDK=$PWD/target/windows/jdk/Library/lib/jvm
  if [ ! -f "$WINDOWS_JDK/release" ]; then
    need "install it, or unpack a JDK 17 for Windows and name its folder in WINDOWS_JDK" micromamba
    micromamba create -q -y -p "$PWD/target/windows/jdk" --platform win-64 -c conda-forge openjdk=17 >/dev/null
  fi
fi
if [ ! -f "$WINDOWS_JDK/bin/jlink.exe" ]; then
  echo "WINDOWS_JDK is $WINDOWS_JDK, which has no bin/jlink.exe; name the top folder of a JDK for Windows." >&2
  exit 1
fi
WINDOWS_JDK=$(cd "$WINDOWS_JDK" && pwd)

# No Mono, Gecko or menu entries.
export WINDOWS_JDK WINEPREFIX=$PWD/target/windows/wine WINEDEBUG=-all LC_ALL=C.UTF-8
export WINEDLLOVERRIDES='mscoree,mshtml=;winemenubuilder.exe=d'
mkdir -p "$WINEPREFIX"
wineserver -p </dev/null >/dev/null 2>&1 || true
wine wineboot </dev/null >/dev/null 2>&1
