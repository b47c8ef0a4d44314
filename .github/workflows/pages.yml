# Tests the project, builds the site and deploys it to GitHub Pages. It has not been run on GitHub.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # As root on Debian, the test command installs every browser and compiler, so no test is skipped
    # for lack of one.
    container:
      image: python:3.12-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v6
      # Firefox refuses to run as root in a home that another user owns.
      - run: HOME=/root python3 dev.py test

  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - uses: actions/cache@v5
        with:
          path: ~/.cache/robots
          key: runtime-${{ hashFiles('robots/site/*') }}
      - run: pip install .
      - run: robots build _site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  deploy:
    needs: [test, build]
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
