- id: regexwright
  name: regexwright
  description: Checks the regular expressions of the changed files.
  entry: regexwright check --hook
  language: node
  # It has threads of its own, and reads the project's imports once for all files.
  require_serial: true
