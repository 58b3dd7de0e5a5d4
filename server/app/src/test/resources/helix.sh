#!/usr/bin/env bash
# Fixes the file's first typo and adds the second to the project's words. Helix needs a terminal.
set -euo pipefail
terminal() { tmux -u -S "$HOME/tmux" "$@"; }

# Waits until a line of the screen matches.
see() {
  for _ in {1..600}; do
    grep -qE "$1" <<<"$(terminal capture-pane -p)" && return
    sleep 0.1
  done
  echo "timed out waiting for $1" >&2
  terminal capture-pane -p >&2
  exit 1
}

terminal new-session -d -x 120 -y 20 hx "$1"
trap 'terminal kill-server' EXIT
see '● 2 +1 sel'

terminal send-keys ']d' ' a'
see 'Change to “receive”'
terminal send-keys Enter
see '● 1 +1 sel'

terminal send-keys ']d' ' a'
see 'Add “prioriti”'
above=$(terminal capture-pane -p | grep -c 'Change to')
terminal send-keys -N "$above" Down
terminal send-keys Enter
see '\[\+\] +1 sel'

terminal send-keys ':write' Enter
see 'written'
