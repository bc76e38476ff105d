packages:
  - packages/*
  - rulesets/*

# Another project's pnpm installs this one to build it from git. From release 11 on, it would first download the pnpm that
# package.json names, and then stop at esbuild's install script, which the build does not need.
pmOnFail: ignore
allowBuilds:
  esbuild: false
