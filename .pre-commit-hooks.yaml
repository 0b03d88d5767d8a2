- id: lime
  name: Lime
  description: Finds the CSS that a commit leaves dead, and the class names that it leaves undefined.
  entry: dist/cli/index.js diff --staged
  language: script
  # A change to any file can orphan a rule in another, and so can a deletion, which pre-commit does not pass on.
  pass_filenames: false
  always_run: true
