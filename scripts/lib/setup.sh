# shellcheck shell=bash
# Sourced by the other scripts: moves to the project's root and installs what a job is missing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
export PATH="$PWD/node_modules/.bin:$PWD/build/node/bin:$PWD/build/node/node_modules/.bin:$PATH"

has_command() { command -v "$1" >/dev/null; }

has_header() {
  local folder
  for folder in /usr/include /usr/include/utf8cpp /usr/local/include /opt/homebrew/include; do
    [[ -e $folder/$1 ]] && return
  done
  return 1
}

missing=()
want_command() { has_command "$1" || missing+=("${2:-$1}"); }
want_header() { has_header "$1" || missing+=("$2"); }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Installs the Debian packages that want_command and want_header found missing.
install_missing() {
  ((${#missing[@]})) || return 0
  if ! has_command apt-get || { ((EUID != 0)) && ! has_command sudo; }; then
    echo "Please install these (Debian's package names), then run this again: ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing with apt: ${missing[*]}"
  as_root apt-get update -qq
  # Debian 12's default Boost is too old for Boost.Unordered's flat sets; later ones are not.
  apt-cache show libboost1.81-dev &>/dev/null || missing=("${missing[@]/libboost1.81-dev/libboost-dev}")
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  missing=()
}

node_is_recent() {
  node -e 'const [a, b] = process.versions.node.split(".").map(Number);
           process.exit((a === 20 && b >= 19) || (a === 22 && b >= 12) || a > 22 ? 0 : 1)'
}

# Vite needs a newer Node than Debian 12 has. conda-forge's build is preferred: the one on npm is
# repackaged by a third party, and serves only where there is no micromamba.
install_recent_node() {
  echo "Node $(node --version) is too old"
  if has_command micromamba; then
    echo "Installing Node 22 from conda-forge in build/node"
    micromamba create --yes --quiet --prefix "$PWD/build/node" --override-channels -c conda-forge 'nodejs>=22.12,<23'
  else
    echo "Installing Node 22 from npm's unofficial 'node' package in build/node"
    npm install --prefix build/node --no-audit --no-fund node@22 npm@10
  fi
  hash -r
}

install_node_packages() {
  node_is_recent || install_recent_node
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    echo "Installing the npm packages in node_modules"
    npm ci --ignore-scripts --no-audit --no-fund
    touch node_modules/.package-lock.json
  fi
}

set_up_build() {
  want_command cmake
  want_command ninja ninja-build
  want_command em++ emscripten
  want_command node nodejs
  want_command npm
  want_header nlohmann/json.hpp nlohmann-json3-dev
  want_header boost/unordered/unordered_flat_set.hpp libboost1.81-dev
  want_header rapidxml/rapidxml.hpp librapidxml-dev
  want_header utf8.h libutfcpp-dev
  install_missing
  install_node_packages
}

set_up_tests() {
  want_command g++
  want_command chromium
  want_command firefox-esr
  want_header catch2 catch2
  set_up_build
}

# Ninja's default of two more jobs than cores only makes the compilers fight for memory.
cores=$(getconf _NPROCESSORS_ONLN)
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$cores}
