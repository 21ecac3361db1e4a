# shellcheck shell=bash
# Sourced by the other scripts: puts the toolchain on PATH. Tools and build output live in the
# user's cache folder, so a fresh clone on a warm machine does not build them again.
SUNKEEP_ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
SUNKEEP_CACHE=${SUNKEEP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/sunkeep}
export SUNKEEP_ROOT SUNKEEP_CACHE
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$SUNKEEP_CACHE/target}
export PATH="$SUNKEEP_CACHE/tools/bin:$SUNKEEP_ROOT/node_modules/.bin:$PATH"

# Set-up makes this folder of links only where rustup cannot supply the wasm32 target.
if [ -x "$SUNKEEP_CACHE/debian-rust/rustc" ]; then
  # Cargo prefers rustup's clippy and rustfmt to any others, unless their folder is on PATH, behind these.
  export PATH="$SUNKEEP_CACHE/debian-rust:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
fi

# Cargo judges our own crates by file times alone, and would take another checkout's build for ours.
if [ "$(cat "$CARGO_TARGET_DIR/checkout" 2>/dev/null)" != "$SUNKEEP_ROOT" ]; then
  mkdir -p "$CARGO_TARGET_DIR"
  rm -rf "$CARGO_TARGET_DIR"/{*,*/*}/.fingerprint/sunkeep*
  echo "$SUNKEEP_ROOT" >"$CARGO_TARGET_DIR/checkout"
fi
