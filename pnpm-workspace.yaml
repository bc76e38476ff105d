packages:
  - packages/*
  - rulesets/*
