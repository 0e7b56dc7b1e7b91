# shellcheck shell=bash
# What ./cofault and ./build share. The caller sets $root. Messages go to standard error.

state=${root:?}/.build
archive_module=releng/org.cofault.archive
product_module=releng/org.cofault.product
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

# Java cannot open a path with accents in an ASCII locale.
use_unicode_locale() {
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
  esac
}

prepare_build() {
  require_jdk
  lock_build
  require_maven
  use_unicode_locale
}

# Prints a checksum of the names and contents of the sources below the given paths, so it also changes when a file is
# deleted or an older one is restored.
checksum() {
  local sum
  sum=$(cd "$root" && find pom.xml .mvn targetplatform "$@" \
    \( -name target -o -name '*-gen' -o -path 'bundles/*/bin' \) -prune -o \
    -type f \( ! -name '.*' ! -name pom.tycho \) -exec cksum {} + | LC_ALL=C sort | cksum)
  echo "${sum%% *}"
}

# Prints the folder for what today's sources give: the command line if $1 is cli, the workbench if it is ide, and
# the workbench with Sirius if it is sirius.
installation() {
  case $1 in
    cli) echo "$state/cli-$(checksum bundles "$archive_module")" ;;
    ide) echo "$state/ide-$(checksum bundles docs examples features releng README.md CONTRIBUTING.md)" ;;
    sirius) echo "$state/sirius-$(echo "$(installation ide) ${maven_options[*]-}" | cksum | cut -d ' ' -f 1)" ;;
  esac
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

# Prints the folder of the built workbench. On macOS p2 installs into an application bundle.
built_workbench() {
  local workbench=$root/$product_module/target/workbench
  if [[ -d $workbench/Eclipse.app ]]; then echo "$workbench/Eclipse.app/Contents/Eclipse"; else echo "$workbench"; fi
}

copy_workbench() {
  rm -rf "$1.part"
  cp -R "$(built_workbench)" "$1.part"
  mv "$1.part" "$1"
}

# Makes the built cli, ide or sirius ($1) the installation $2, unless the sources changed during the build.
# The installation before it stays, since it may still be running.
keep_build() {
  local previous folder
  [[ ! -d $2 && $2 == "$(installation "$1")" ]] || return 0
  # After ./build test -Psirius the product is not the plain workbench.
  [[ $1 != ide ]] || ! compgen -G "$(built_workbench)/plugins/org.eclipse.sirius_*" >/dev/null || return 0
  previous=$(cat "$state/latest-$1" 2>/dev/null) || true
  for folder in "$state/$1"-*; do
    [[ $folder == "$previous" ]] || rm -rf "$folder"
  done
  case $1 in
    cli) unpack_archive "$2" ;;
    ide | sirius) copy_workbench "$2" ;;
  esac
  echo "$2" >"$state/latest-$1"
}
