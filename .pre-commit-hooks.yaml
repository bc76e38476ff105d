- id: asynclint
  name: asynclint
  description: Lints the AsyncAPI documents that a commit changes, or that refer to a file that it changes or deletes.
  entry: asynclint lint --pre-commit
  language: node
  files: (?i)\.(ya?ml|json|avsc|proto|[cm]?[jt]s)$
  # pre-commit never names a deleted file, and would skip a commit that only deletes.
  always_run: true
  # Documents share files, so parallel runs would repeat findings.
  require_serial: true
