name: Release
on:
  release:
    types: [released]
permissions:
  contents: write
jobs:
  move-major-tag:
    if: startsWith(github.event.release.tag_name, 'v1.')
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: .ci/run
      - name: Point v1 at this release
        run: |
          git tag --force v1
          git push --force origin refs/tags/v1
