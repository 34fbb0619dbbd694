# shellcheck shell=bash
# Sourced in the top folder: checks and packs a release's folders.

# The JDK that Maven builds with.
jdk=${JAVA_HOME:-$(java -XshowSettings:properties -version 2>&1 | tr -d "\r" | sed -n "s/^ *java.home = //p")}
out=$PWD/target/release
stage=$PWD/target/stage

fail() {
  echo "release: $1" >&2
  exit 1
}

# Refuses a folder in which a library has no licence text, or a page links to a file that is not there.
check() {
  local notices=$1/third-party line library page link
  grep -q ':jhdf:' "$notices/libraries.txt" || fail "$notices has no list of libraries."
  # The Apache licence needs no text of each library's own.
  while read -r line; do
    library=$(sed -E 's/.*\([^ :]+:([^ :]+):.*/\1/' <<<"$line")
    [ -n "$(find "$notices/$library" -type f)" ] || fail "$library has no licence text; add one in third-party/$library."
  done < <(grep '^ *(' "$notices/libraries.txt" | grep -v '^ *([^)]*Apache')
  while IFS= read -r -d '' page; do
    while read -r link; do
      [ -e "$(dirname "$page")/$link" ] || fail "$page links to $link, which the archive lacks."
    done < <(grep -oE '\]\([^):#]+[)#]' "$page" | sed -E 's/^..(.*).$/\1/')
  done < <(find "$1" \( -name '*.vst3' -o -name runtime \) -prune -o -name '*.md' -print0)
}

# usage: pack FOLDER ARCHIVE FILES...
# Puts the files, the manual and the notices in FOLDER, and that in a zip for Windows or else a tar.gz.
pack() {
  local file folder=$stage/$1
  mkdir -p "$folder"
  # One at a time, since several are folders of one name, which merge.
  for file in "${@:3}" docs third-party; do cp -R "$file" "$folder"; done
  find "$folder/third-party" -type d -empty -delete
  check "$folder"
  case $2 in
  *-windows-*) "$jdk/bin/jar" --create --no-manifest --file "$out/$2.zip" -C "$stage" "$1" ;;
  *) tar -C "$stage" -czf "$out/$2.tar.gz" "$1" ;;
  esac
  rm -rf "$folder"
}
