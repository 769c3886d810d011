# shellcheck shell=bash
# Shared by the scripts in this folder.

step() { printf '\n=== %(%T)T %s\n' -1 "$*"; }

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# await SECONDS COMMAND...: succeeds as soon as the command does.
await() {
  local deadline=$((SECONDS + $1))
  shift
  until "$@" >/dev/null 2>&1; do
    ((SECONDS < deadline)) || return 1
    sleep 0.5
  done
}
