# Copy to .github/workflows/asyncapi.yml, in a repository that has asynclint among its devDependencies.
name: AsyncAPI
on:
  pull_request:
  push:
    branches: [main]

permissions:
  # In a private repository, the upload reads the workflow's run.
  actions: read
  contents: read
  security-events: write

jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - name: Lint
        # Not stylish, the default: setup-node's problem matcher for ESLint would turn its lines into garbled annotations.
        run: npx --no-install asynclint lint --format pretty --output.sarif asynclint.sarif
      - name: Upload the findings
        # The lint step fails when it finds errors, and that is when the upload matters most.
        if: ${{ !cancelled() && hashFiles('asynclint.sarif') != '' }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: asynclint.sarif
          category: asynclint
