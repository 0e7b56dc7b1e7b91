# shellcheck shell=bash
# Prepares `./cofault ide`. The workbench's own launcher starts it. Needs common.sh and display.sh.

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

# Sets the $edition to install, the $maven_options that build it, and the $launcher_arguments.
# shellcheck disable=SC2034 # ./cofault reads them.
read_ide_arguments() {
  edition=ide maven_options=() launcher_arguments=()
  while (($#)); do
    case $1 in
      --sirius) edition=sirius maven_options=(-Psirius) ;;
      --sirius=*://* | --sirius=file:*) edition=sirius maven_options=(-Psirius "-Dsirius.repository=${1#*=}") ;;
      --sirius=*) fail "--sirius= needs the address of a p2 repository, such as file:/opt/sirius." ;;
      --)
        launcher_arguments+=("$@")
        break
        ;;
      *) launcher_arguments+=("$1") ;;
    esac
    shift
  done
}

# Lets the launcher refuse a faulty call now, rather than after minutes of building.
check_ide_call() (
  require_jdk
  use_unicode_locale
  classes=$(mktemp -d)
  trap 'rm -rf "$classes"' EXIT
  "${jdk_bin?}javac" -d "$classes" "${root:?}"/bundles/org.cofault.launcher/src/org/cofault/launcher/*.java
  "${jdk_bin}java" -Dcofault.checkOnly=true -cp "$classes" org.cofault.launcher.Launcher "$@"
  [[ $(uname) != Linux ]] || has_gtk ||
    fail "the workbench needs GTK 3. Install it (Debian, Ubuntu: sudo apt-get install libgtk-3-0)."
)

# Says why p2 could not install Sirius, by the build's log $1. Fails if the build ended for another reason.
explain_missing_sirius() {
  local reasons
  grep -q '^\[ERROR\] Failed to execute goal .*(install-sirius)' "$1" || return 1
  reasons=$(sed -n -E -e 's/^\[ERROR\].* No repository found at (.*)\.$/  No p2 repository can be read at \1/p' \
    -e "s/^\[ERROR\].*Missing requirement[^:]*: ([^;]*) requires '[^;]*; ([^ ']*) ([^ ']*[^ ',]).*/  \2 \3 is missing. It is needed by \1./p" \
    "$1" | awk '!seen[$0]++')
  [[ -n $reasons ]] || return 1
  say "cannot install Sirius:
$reasons
Check the network, or name a repository that holds Sirius 7.4 and all it needs with --sirius=URL."
}
