# shellcheck shell=bash
# Collects the system packages that are missing, and installs them where there is apt.

needed=
lists_updated=

# need PACKAGE COMMAND: nothing goes on without the package, unless its command is here.
need() { has "$2" || needed="$needed $1"; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

can_install() { has apt-get && { [ "$(id -u)" = 0 ] || has sudo; }; }

update_lists() {
  # One broken source among many is no reason to stop: the install says what it cannot find.
  [ -n "$lists_updated" ] || as_root apt-get update -qq || true
  lists_updated=yes
}

# Ubuntu lacks some of Debian's packages, and has others only as a way in to a snap.
installable() {
  local version
  version=$(LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: //p')
  [[ -n $version && $version != "(none)" && $version != *snap* ]]
}

apt_install() {
  echo "Installing with apt-get: $*"
  update_lists
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

install_needed() {
  [ -n "$needed" ] || return 0
  can_install ||
    fail "axial3 needs these, which are missing:$needed. Install them and run this again."
  # shellcheck disable=SC2086
  apt_install $needed
  needed=
}

# Installs those of the packages that can be had, and never fails.
install_if_possible() {
  local package offered=
  [ $# -gt 0 ] && can_install || return 0
  # Lists that are there already can say no, which spares each later run a password.
  apt-cache show hello >/dev/null 2>&1 || update_lists
  for package in "$@"; do
    if installable "$package"; then offered="$offered $package"; fi
  done
  # shellcheck disable=SC2086
  [ -z "$offered" ] || apt_install $offered || true
}
