# shellcheck shell=bash
# Starts the workbench for `./cofault ide`. Needs common.sh and display.sh.

# Help and version come from the command line, like those of every other command.
wants_workbench() {
  local argument
  [[ ${1-} == ide ]] || return 1
  for argument; do
    case $argument in
      --) break ;;
      -h | --help | -V | --version) return 1 ;;
    esac
  done
}

absolute() {
  if [[ $1 == /* ]]; then echo "$1"; else echo "$PWD/$1"; fi
}

# Sets $workspace, $model, the $edition to install, and the $maven_options that build it.
# shellcheck disable=SC2034 # ./cofault reads them.
read_ide_arguments() {
  local models=() usage='Usage: cofault ide [--workspace DIR] [--sirius[=URL]] [MODEL]'
  workspace=${XDG_DATA_HOME:-$HOME/.local/share}/cofault/workspace
  edition=ide maven_options=()
  while (($#)); do
    case $1 in
      --workspace=*) workspace=${1#*=} ;;
      --workspace)
        workspace=${2-}
        (($# == 1)) || shift
        ;;
      --sirius) edition=sirius maven_options=(-Psirius) ;;
      --sirius=*://* | --sirius=file:*) edition=sirius maven_options=(-Psirius "-Dsirius.repository=${1#*=}") ;;
      --sirius=*) fail "--sirius= needs the address of a p2 repository, such as file:/opt/sirius. $usage" ;;
      --)
        models+=("${@:2}")
        break
        ;;
      -*) fail "unknown option '$1'. $usage" ;;
      *) models+=("$1") ;;
    esac
    shift
  done
  [[ -n $workspace ]] || fail "--workspace needs a folder. $usage"
  workspace=$(absolute "$workspace")
  model=
  ((${#models[@]} > 0)) || return 0
  ((${#models[@]} == 1)) || fail "ide opens one model, not ${#models[@]}. $usage"
  [[ ! -d ${models[0]} ]] || fail "${models[0]} is a folder. Name a model file, or use --workspace."
  [[ -f ${models[0]} ]] || fail "there is no file ${models[0]}. Without MODEL, File > New creates one."
  [[ -r ${models[0]} ]] || fail "cannot read ${models[0]}."
  model=$(absolute "${models[0]}")
}

check_desktop() {
  [[ $(uname) == Linux ]] || return 0
  [[ -n ${DISPLAY-}${WAYLAND_DISPLAY-} ]] ||
    fail "the workbench needs a display, and DISPLAY is not set. Start it from a desktop, or connect with ssh -X."
  has_gtk || fail "the workbench needs GTK 3. Install it (Debian, Ubuntu: sudo apt-get install libgtk-3-0)."
}

prepare_workspace() {
  { mkdir -p "$workspace" 2>/dev/null && [[ -w $workspace ]]; } ||
    fail "cannot write to the workspace $workspace. Choose another with --workspace DIR."
}

# Runs the installation $1. Like Eclipse's native launcher, it starts again on the exit codes 23 and 24.
run_workbench() {
  local status options launchers=("$(plugins_of "$1")"/org.eclipse.equinox.launcher_*.jar) next=$1/next-workspace.$$
  [[ -f ${launchers[0]} ]] || fail "the workbench in $1 has no launcher. Run ./build clean, and try again."
  require_jdk
  use_unicode_locale
  options=(-XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8 "-Dcofault.nextWorkspace=$next")
  [[ $(uname) != Darwin ]] || options+=(-XstartOnFirstThread)
  set -f
  while true; do
    status=0
    # shellcheck disable=SC2086 # The variable holds several options.
    "${jdk_bin-}java" "${options[@]}" ${COFAULT_JAVA_OPTS-} -jar "${launchers[0]}" -nosplash -data "$workspace" \
      -product org.cofault.ui.product -application org.cofault.ui.application ${model:+--model "$model"} &
    trap 'kill $!' HUP INT TERM
    wait $! || status=$?
    case $status in
      23 | 24) model= ;;
      13) fail "the workbench failed. Its log is $workspace/.metadata/.log" ;;
      *) return "$status" ;;
    esac
    if [[ -f $next ]]; then
      workspace=$(<"$next")
      rm -f "$next"
    fi
  done
}
