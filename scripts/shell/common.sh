# shellcheck shell=bash disable=SC2034
# How every script starts: in the project's folder, with the Node.js that scripts/setup may have
# fetched ahead of the system's.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
own_node=$PWD/build/node
PATH=$own_node/node_modules/.bin:$PATH
# Exported, so that a test which builds a copy of the project shares it.
export CCACHE_DIR=${CCACHE_DIR:-$PWD/build/ccache}
cores=$(getconf _NPROCESSORS_ONLN)
test_groups="core api browser hosts package"

has() { command -v "$1" >/dev/null; }

fail() {
  echo "$*" >&2
  exit 1
}
