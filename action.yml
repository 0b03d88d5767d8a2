name: Lime
description: Reports the CSS that a pull request left dead, the class names it left undefined, and the colours it hardcoded.
branding:
  icon: check-circle
  color: green
inputs:
  github-token:
    description: The token that fetches the commits and posts the comment and the check run.
    default: ${{ github.token }}
  path:
    description: Report only on these files and folders, one a line. The rest of the repository still defines and uses names.
    default: .
  config:
    description: The config file's path from the repository's root. By default lime.config.json, if there is one.
  fail-on:
    description: What fails the job. One of error, warning and never.
    default: error
  comment:
    description: Whether to keep a comment on the pull request.
    default: 'true'
  review:
    description: Whether to post review comments, with one-click fixes and on the deleted lines that caused a finding.
    default: 'true'
  reach:
    description: When to comment on edited rules and tokens, if there is no finding. With wide, when one reaches ten files that the change does not touch. Or always, or never.
    default: wide
  sarif:
    description: A path to write the findings to as SARIF, for code scanning.
  name:
    description: Gives this job a comment and a check run of its own, for when Lime runs more than once.
  base:
    description: The branch, tag or commit to compare with. By default it comes from the event.
  head:
    description: The branch, tag or commit to check. By default it comes from the event.
outputs:
  errors:
    description: The number of new errors.
  warnings:
    description: The number of new warnings.
  fixed:
    description: The number of findings that the change fixed.
  report:
    description: The path of the JSON report.
runs:
  using: node24
  main: dist/action/index.js
