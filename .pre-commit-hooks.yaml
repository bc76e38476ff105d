- id: asynclint
  name: asynclint
  description: Lints the AsyncAPI documents that a commit changes, or that refer to a file that it changes.
  # A changed file may be a part of any document, so asynclint works out the documents itself.
  entry: asynclint lint --changed-since HEAD
  language: node
  files: \.(ya?ml|json|avsc|proto|[cm]?[jt]s)$
  pass_filenames: false
