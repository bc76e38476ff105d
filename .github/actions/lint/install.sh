#!/usr/bin/env bash
# Puts the command into dist/ of the action's own copy: from the release's tarball if the ref is a release, else by building.
set -euo pipefail
cd "$GITHUB_ACTION_PATH/../../.."

# A commit or a branch never takes a tarball, so that what runs is the code that the workflow names.
version=$(node --print 'require("./package.json").version')
if [ "$ACTION_REF" = "v$version" ]; then
  url="$GITHUB_SERVER_URL/$ACTION_REPOSITORY/releases/download/$ACTION_REF/asynclint-$version.tgz"
  if curl --fail --silent --show-error --location --retry 2 --max-time 60 "$url" |
    tar -xzf - --strip-components 1 package/dist; then
    exit 0
  fi
  rm -rf dist
  echo "$url could not be installed, so asynclint is built from its source."
fi
node packages/tooling/setup.js
