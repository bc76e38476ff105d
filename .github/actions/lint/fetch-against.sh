#!/usr/bin/env bash
# Fetches what the `against` input names, with its history, and prints the value for --against.
# actions/checkout leaves one commit and no other branch, unless it is told otherwise.
set -euo pipefail
against=$1
branch=${against#origin/}

has() { git rev-parse --verify --quiet --end-of-options "$1^{commit}" >/dev/null; }
has_branch() { [ "$branch" != HEAD ] && has "refs/remotes/origin/$branch"; }
fetch() { GIT_TERMINAL_PROMPT=0 git fetch --quiet --no-tags ${deepen:+"$deepen"} origin "$@"; }

if [ -e "$against" ] || [[ $against =~ ^https?:// ]] || ! git rev-parse --git-dir >/dev/null 2>&1; then
  printf '%s\n' "$against"
  exit 0
fi

deepen=
if [ "$(git rev-parse --is-shallow-repository)" = true ]; then deepen=--unshallow; fi
if [ -n "$deepen" ] || ! { has_branch || has "$against"; }; then
  # If each of these fails, asynclint says what it lacks.
  fetch "+refs/heads/$branch:refs/remotes/origin/$branch" 2>/dev/null ||
    fetch "refs/tags/$against:refs/tags/$against" 2>/dev/null ||
    { [[ $against =~ ^[0-9a-f]{40,}$ ]] && fetch "$against" 2>/dev/null; } ||
    fetch || true
fi
if has_branch; then against="origin/$branch"; fi
printf '%s\n' "$against"
