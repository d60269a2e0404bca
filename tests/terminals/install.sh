#!/usr/bin/env bash
# Installs the terminals that Debian 12 lacks, or has too old, into a cache. It changes nothing in the system.
set -euo pipefail
cache=${XDG_CACHE_HOME:-$HOME/.cache}/tscurses-terminals
mkdir -p "$cache"
exec 9>"$cache/lock"
flock 9

from_conda_forge() {
  local prefix=$cache/$1-$2
  [ -e "$prefix/installed" ] && return
  rm -rf "$prefix"
  micromamba create -qy --prefix "$prefix" --override-channels --channel conda-forge "$1=$2"
  touch "$prefix/installed"
}

# Unpacks Debian 13's kitty with all its libraries, from the mirror that the system already uses.
kitty_from_debian_13() {
  local root=$cache/kitty-debian-13 work=$cache/apt
  [ -e "$root/installed" ] && return
  rm -rf "$root" "$work"
  mkdir -p "$root" "$work"/{parts,lists/partial,cache/archives/partial}
  touch "$work/status"
  local mirror
  mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' | awk '$2 !~ /-/ && !n++ { print $1 }')
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$work/sources.list"
  local apt=(
    apt-get -qqy -o "Dir::Etc::sourcelist=$work/sources.list" -o "Dir::Etc::sourceparts=$work/parts"
    -o "Dir::State::lists=$work/lists" -o "Dir::State::status=$work/status" -o "Dir::Cache=$work/cache"
    -o "APT::Sandbox::User=$(id -un)"
  )
  "${apt[@]}" update
  "${apt[@]}" install --download-only --no-install-recommends kitty patchelf libxi6
  for package in "$work"/cache/archives/*.deb; do dpkg-deb -x "$package" "$root"; done

  local libraries loader
  libraries=$root/usr/lib/$(uname -m)-linux-gnu
  loader=$(echo "$libraries"/ld-linux-*)
  "$loader" --library-path "$libraries" "$root/usr/bin/patchelf" \
    --set-interpreter "$loader" --force-rpath --set-rpath "$libraries" "$root/usr/bin/kitty"
  # kitty puts its own folder first in PATH, where the other programs would not run.
  find "$root/usr/bin" -mindepth 1 ! -name kitty ! -name kitten -delete
  rm -rf "$work"
  touch "$root/installed"
}

from_conda_forge tmux 3.6a
from_conda_forge zellij 0.43.1
kitty_from_debian_13
