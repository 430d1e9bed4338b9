# Publishes the book on GitHub Pages, once Settings > Pages > Source is "GitHub Actions".
# Checked against GitHub's schema by `make lint`, but not yet run on GitHub.
name: Publish the book

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
          cache: pip
      - run: python -m pip install --constraint requirements.txt ".[book]"
      - run: jupyter-book build . --warningiserror --keep-going
      - uses: actions/upload-pages-artifact@v4
        with:
          path: _build/html

  publish:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
