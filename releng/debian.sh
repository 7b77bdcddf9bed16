# shellcheck shell=sh
# Sourced by the scripts that need Debian packages. install_packages PURPOSE PACKAGE... installs them
# where we may do so, and otherwise says how and fails. With no packages it does nothing.

install_packages() {
  purpose=$1
  shift
  [ $# -gt 0 ] || return 0
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -q >&2
    DEBIAN_FRONTEND=noninteractive apt-get install -q -y --no-install-recommends "$@" >&2
  else
    echo "$purpose needs packages that are missing. On Debian or Ubuntu, run:" >&2
    echo "  sudo apt-get install $*" >&2
    exit 1
  fi
}
