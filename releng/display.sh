# shellcheck shell=sh
# Sourced by the scripts that open windows. with_display COMMAND... runs the command on the present
# display, or under Xvfb where there is none. Missing packages are installed where we may do so.

. releng/debian.sh

missing_packages() {
  PATH=$PATH:/sbin ldconfig -p | grep -q 'libgtk-3\.so\.0' || echo libgtk-3-0
  [ -n "$(fc-list 2>/dev/null | head -n 1)" ] || echo fontconfig fonts-dejavu-core
  command -v xdotool >/dev/null || echo xdotool
  if [ -z "${DISPLAY:-}" ]; then
    { command -v xvfb-run && command -v Xvfb; } >/dev/null || echo xvfb
    command -v xauth >/dev/null || echo xauth
  fi
}

with_display() {
  if [ "$(uname)" != Linux ]; then
    "$@"
    return
  fi
  # shellcheck disable=SC2046
  install_packages "Opening the workbench" $(missing_packages)
  if [ -n "${DISPLAY:-}" ]; then
    "$@"
  else
    xvfb-run -a -s '-screen 0 1600x1000x24' "$@"
  fi
}
