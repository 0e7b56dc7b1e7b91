# shellcheck shell=bash
# Gives the tests GTK and a display on Linux. Other systems bring their own. Needs common.sh.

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

# Installs what is missing if that needs no password. Otherwise names the command.
require_display() {
  local install
  display_is_ready && return
  if command -v apt-get >/dev/null; then
    install='apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y xvfb xauth libgtk-3-0'
  elif command -v dnf >/dev/null; then
    install='dnf install -y xorg-x11-server-Xvfb xorg-x11-xauth gtk3'
  else
    say "found no GTK 3 or no Xvfb. If a test needs a display, install them with your package manager."
    return
  fi
  if ((EUID == 0)); then
    say "installing Xvfb and GTK"
    sh -c "$install" >&2 || true
  elif sudo -n true 2>/dev/null; then
    say "installing Xvfb and GTK with sudo"
    sudo -n sh -c "$install" >&2 || true
  fi
  display_is_ready || say "Xvfb or GTK is missing, so tests that open a window will fail. Install them with:
  sudo sh -c '$install'"
}

with_display() {
  if needs_xvfb && display_is_ready; then
    xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24' "$@"
  else
    "$@"
  fi
}
