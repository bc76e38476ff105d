# Attaches the built package to the release of a tag, so that neither users nor the Action have to build.
name: Release
on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - name: Check the tag
        run: |
          version=$(node --print 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json has the version $version."
            exit 1
          fi
      - run: .ci/run
      - name: Pack
        run: npm pack
      - name: Attach the tarball
        env:
          GH_TOKEN: ${{ github.token }}
        # A release that was made on GitHub's site exists already, and has made the tag.
        run: |
          tarball="asynclint-${GITHUB_REF_NAME#v}.tgz"
          if gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1; then
            gh release upload "$GITHUB_REF_NAME" "$tarball"
          else
            gh release create "$GITHUB_REF_NAME" "$tarball" --verify-tag --generate-notes
          fi
