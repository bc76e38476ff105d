# Add to .gitlab-ci.yml, in a repository that has asynclint among its devDependencies.
asynclint:
  image: node:22
  before_script:
    - npm ci
  script:
    - npx --no-install asynclint lint --output.gitlab gl-code-quality-report.json
  artifacts:
    when: always
    reports:
      codequality: gl-code-quality-report.json
