# shellcheck shell=bash
# Gives the tests GTK, a display, a browser and SCRAM. Systems other than Linux bring their own. Needs common.sh.

needs_xvfb() {
  [[ $(uname) == Linux && -z ${DISPLAY-} ]]
}

has_gtk() {
  [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) == *libgtk-3.so.0* ]]
}

display_is_ready() {
  [[ $(uname) == Linux ]] || return 0
  has_gtk || return 1
  ! needs_xvfb || { command -v xvfb-run && command -v xauth; } >/dev/null
}

browser_is_ready() {
  [[ $(uname) != Linux ]] || { command -v chromium || command -v chromium-browser || command -v google-chrome; } >/dev/null
}

has_scram() {
  command -v scram >/dev/null
}

# Installs Debian's packages $3 or Fedora's $4 unless the test $2 passes, if that needs no password. Otherwise names the
# command. $1 says what they are.
require_packages() {
  local install
  "$2" && return
  if command -v apt-get >/dev/null; then
    install="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y $3"
  elif command -v dnf >/dev/null; then
    install="dnf install -y $4"
  else
    say "some tests need $1. Install that with your package manager."
    return
  fi
  if ((EUID == 0)); then
    say "installing $1"
    sh -c "$install" >&2 || true
  elif sudo -n true 2>/dev/null; then
    say "installing $1 with sudo"
    sudo -n sh -c "$install" >&2 || true
  fi
  "$2" || say "some tests need $1. Install that with:
  sudo sh -c '$install'"
}

require_display() {
  require_packages "Xvfb and GTK" display_is_ready "xvfb xauth libgtk-3-0" "xorg-x11-server-Xvfb xorg-x11-xauth gtk3"
  require_packages Chromium browser_is_ready "chromium fonts-dejavu-core fonts-liberation" chromium
}

# The tests of the Open-PSA writer are skipped without it.
require_peer() {
  require_packages SCRAM has_scram scram scram
}

with_display() {
  if needs_xvfb && display_is_ready; then
    xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24' "$@"
  else
    "$@"
  fi
}
