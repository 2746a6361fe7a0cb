name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  every-check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, "lts/*"]
        exclude:
          # every-check covers it.
          - { os: ubuntu-latest, node: 20 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          path: a path with spaces
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: npm test
        working-directory: a path with spaces

  # npm trusts this job by the name of this file, so it needs no token. See docs/contributing.md.
  release:
    needs: [every-check, test]
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    concurrency: release
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      # Trusted publishing needs Node 22.14 and npm 11.5.1. The release checks publish with these majors.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm install --global npm@12
      - run: npm run build && echo "$PWD/node_modules/.bin" >> "$GITHUB_PATH"
      # Its v2 refuses version 2 of the changesets command, the last that runs on Node 20.
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  site:
    needs: [every-check, test]
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    concurrency: site
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm run reference
      - uses: actions/upload-pages-artifact@v5
        with:
          path: reference
      - id: deploy
        uses: actions/deploy-pages@v5
