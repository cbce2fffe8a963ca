# shellcheck shell=bash
# Catch2 2 is one header. Version 3 is packaged as a native library, so wasm needs its source.

catch2_source=$PWD/build/catch2

# Prints the folder of the installed headers, of either version, or nothing.
catch2_headers() {
  local prefix
  for prefix in /usr/local /opt/homebrew /home/linuxbrew/.linuxbrew /usr; do
    if [ -d "$prefix/include/catch2" ]; then echo "$prefix/include/catch2" && return; fi
  done
}

# The distribution's own source package, by lists of our own: no root, and no change to the system.
catch2_source_from_apt() (
  mkdir -p apt/parts apt/lists/partial
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [ ! -f "$list" ] ||
      sed -E 's/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"apt/parts/${list##*/}"
  done
  own=(-qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$PWD/apt/parts"
    -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt" -o "APT::Sandbox::User=$(id -un)")
  apt-get "${own[@]}" update 2>/dev/null
  apt-get "${own[@]}" source --download-only catch2 >/dev/null &&
    tar -xf catch2_*.orig.tar.* --strip-components=2 --wildcards '*/extras/catch_amalgamated.*'
)

catch2_source_from_release() {
  local version
  version=$(awk '/^#define CATCH_VERSION_(MAJOR|MINOR|PATCH)/ { printf "%s%s", dot, $3; dot = "." }' \
    "$(catch2_headers)/catch_version_macros.hpp")
  curl -fsSL --remote-name-all \
    "https://github.com/catchorg/Catch2/releases/download/v$version/catch_amalgamated."{hpp,cpp}
}

fetch_catch2_source() {
  [ -f "$(catch2_headers)/catch.hpp" ] || [ -f "$catch2_source/catch_amalgamated.cpp" ] && return
  echo "Fetching the source of Catch2 3 into build/catch2, to compile it as wasm"
  local scratch
  scratch=$(mktemp -d)
  (cd "$scratch" && { { has apt-get && catch2_source_from_apt; } || catch2_source_from_release; }) ||
    fail "Could not fetch it. Put Catch2's catch_amalgamated.cpp and .hpp in build/catch2."
  mkdir -p "$catch2_source"
  mv "$scratch"/catch_amalgamated.{hpp,cpp} "$catch2_source"
  rm -rf "$scratch"
}
