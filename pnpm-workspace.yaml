packages:
  - packages/*
  - rulesets/*

# Spectral's rules run on our engine and our shims, so its own runtime and its install-time analytics stay out.
overrides:
  '@stoplight/spectral-rulesets>@asyncapi/specs': '-'
  '@stoplight/spectral-rulesets>@scarf/scarf': '-'
  '@stoplight/spectral-rulesets>@stoplight/better-ajv-errors': '-'
  '@stoplight/spectral-rulesets>@stoplight/json': '-'
  '@stoplight/spectral-rulesets>@stoplight/spectral-core': '-'
  '@stoplight/spectral-rulesets>@stoplight/spectral-formats': '-'
  '@stoplight/spectral-rulesets>@stoplight/spectral-functions': '-'
  '@stoplight/spectral-rulesets>@stoplight/spectral-runtime': '-'
  '@stoplight/spectral-rulesets>@stoplight/types': '-'

# Another project's pnpm installs this one to build it from git, and from release 11 on stops at an install script that is
# not listed. The build does not need this one.
allowBuilds:
  esbuild: false
