# shellcheck shell=bash
# Provides system packages for tests and benchmarks.

# provide CHECK PACKAGE... succeeds once the function CHECK does. As root on Debian it installs the packages for that;
# elsewhere it prints the command.
provide() {
  local check=$1
  shift
  "$check" && return
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    say "Installing $*…"
    apt-get update -qq >&2
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
    "$check" && return
    say "Installing $* failed."
    exit 3
  fi
  say "To install what is missing on Debian or Ubuntu: sudo apt-get install $*"
  return 1
}

has_window_tools() {
  command -v Xvfb >/dev/null && command -v xdotool >/dev/null && [ -n "$(fc-list 2>/dev/null)" ] &&
    [[ $(PATH=$PATH:/sbin ldconfig -p) == *libgtk-3.so* ]]
}

# Starts a display of its own, which ends with this shell, and sets DISPLAY. Fails where it cannot.
start_display() {
  local number
  unset DISPLAY WAYLAND_DISPLAY
  provide has_window_tools xvfb xdotool libgtk-3-0 fontconfig fonts-dejavu-core || return
  number=$(mktemp)
  Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp -noreset 3>"$number" 9>&- >/dev/null 2>&1 &
  # shellcheck disable=SC2064 # the process id is wanted now
  trap "kill $! 2>/dev/null; rm -f '$number'" EXIT
  for _ in $(seq 100); do
    [ ! -s "$number" ] || break
    sleep 0.1
  done
  [ -s "$number" ] || { say "Xvfb did not start." && exit 3; }
  DISPLAY=:$(cat "$number")
  export DISPLAY NO_AT_BRIDGE=1
}
