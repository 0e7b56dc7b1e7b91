# shellcheck shell=bash
# What ./cofault and ./build share. The caller sets $root. Messages go to standard error.

state=${root:?}/.build
archive_module=releng/org.cofault.archive
maven_version=3.9.16

say() {
  echo "${0##*/}: $1" >&2
}

fail() {
  say "$1"
  exit 2
}

require_jdk() {
  local version
  jdk_bin=${JAVA_HOME:+$JAVA_HOME/bin/}
  version=$("${jdk_bin}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  ((${version:-0} >= 17)) || fail "building needs a JDK, version 17 or later, and ${jdk_bin}javac is not one.
Point JAVA_HOME at one, or install it (Debian, Ubuntu: sudo apt-get install openjdk-17-jdk-headless)."
}

# Sets $maven. An older Maven fetches the right one, so the user's own repository settings apply.
require_maven() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/cofault name=apache-maven-$maven_version download
  maven=$cache/$name/bin/mvn
  [[ -x $maven ]] && return
  command -v mvn >/dev/null ||
    fail "building needs Maven. Install any version 3 (Debian, Ubuntu: sudo apt-get install maven)."
  if [[ $(cd / && mvn --batch-mode --version 2>/dev/null) == *"Apache Maven 3.9."* ]]; then
    maven=mvn
    return
  fi
  say "fetching Maven $maven_version into $cache"
  mkdir -p "$cache" || fail "cannot create $cache. Point XDG_CACHE_HOME at a folder you can write to."
  download=$(mktemp -d "$cache/download.XXXXXX")
  if (cd "$download" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. &&
    tar -xzf "$name-bin.tar.gz") </dev/null >&2; then
    [[ -d $cache/$name ]] || mv "$download/$name" "$cache/"
  fi
  rm -rf "$download"
  [[ -x $maven ]] || fail "could not fetch Maven $maven_version. Check the network, or put Maven 3.9 on the PATH."
}

# Allows one build at a time in this checkout, until the calling shell ends.
lock_build() {
  local owner waiting=false
  { mkdir -p "$state" && [[ -w $state ]]; } || fail "cannot write to $state."
  until (set -C && echo $$ >"$state/lock") 2>/dev/null; do
    owner=$(cat "$state/lock" 2>/dev/null) || continue
    if [[ -n $owner ]] && ! kill -0 "$owner" 2>/dev/null; then
      [[ $(cat "$state/lock" 2>/dev/null) != "$owner" ]] || rm -f "$state/lock"
    else
      $waiting || say "waiting for the build in process $owner (lock: $state/lock)"
      waiting=true
      sleep 1
    fi
  done
  trap 'rm -f "$state/lock"' EXIT
}

prepare_build() {
  require_jdk
  lock_build
  require_maven
  # Java cannot open a path with accents in an ASCII locale.
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
  esac
}

# Prints the folder for the command line that today's sources give. Its name is a checksum of their names and
# contents, so it also changes when a file is deleted or an older one is restored.
installation() {
  local sum
  sum=$(cd "$root" && find pom.xml .mvn targetplatform bundles "$archive_module" \
    \( -name target -o -name '*-gen' -o -path 'bundles/*/bin' \) -prune -o \
    -type f \( ! -name '.*' ! -name pom.tycho \) -exec cksum {} + | LC_ALL=C sort | cksum)
  echo "$state/cli-${sum%% *}"
}

# Unpacks the built archive as the folder $1.
unpack_archive() {
  local archives=("$root/$archive_module"/target/cofault-*.zip)
  rm -rf "$1.part"
  mkdir "$1.part"
  (cd "$1.part" && "${jdk_bin}jar" -xf "${archives[0]}" && chmod +x cofault-*/bin/cofault)
  mv "$1.part"/cofault-* "$1"
  rmdir "$1.part"
}

# Makes the built archive the installation $1, unless the sources changed during the build.
# The installation before it stays, since it may still be running.
install_archive() {
  local previous folder
  [[ ! -d $1 && $1 == "$(installation)" ]] || return 0
  previous=$(cat "$state/latest" 2>/dev/null) || true
  for folder in "$state"/cli-*; do
    [[ $folder == "$previous" ]] || rm -rf "$folder"
  done
  unpack_archive "$1"
  echo "$1" >"$state/latest"
}
