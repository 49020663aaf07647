# Publishes the page and the element's script. In the repository's settings, set Pages to deploy
# from GitHub Actions.
name: Pages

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
    # The toolchain that the project is tested with.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: npm run build
      - name: Test the built engine against the reference values
        run: npx vitest run tests/cli/cases.test.ts
      - name: Gather the site
        run: |
          mkdir site
          cp dist/lackfit.html dist/lackfit.js dist/NOTICES.txt site/
          cp dist/lackfit.html site/index.html
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  deploy:
    needs: build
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
