# Copy to .github/workflows/asyncapi.yml, in a repository that has asynclint among its devDependencies.
name: AsyncAPI
on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  security-events: write

jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - name: Lint
        run: npx --no-install asynclint lint --output.sarif asynclint.sarif
      - name: Upload the findings
        # The lint step fails when it finds errors, and that is when the upload matters most.
        if: ${{ !cancelled() && hashFiles('asynclint.sarif') != '' }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: asynclint.sarif
          category: asynclint
