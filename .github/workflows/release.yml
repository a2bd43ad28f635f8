name: Release
on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  pack:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: The tag is the version
        run: |
          test "$GITHUB_REF_NAME" = "v$(dotnet msbuild src/AssetGen.Cli -getProperty:Version)"
          test "$GITHUB_REF_NAME" = "v$(jq --raw-output .version editors/vscode/package.json)"
      - run: npm ci --ignore-scripts
      - run: npm run package --workspaces
      - run: dotnet pack src/AssetGen --output artifacts/packages
      - run: dotnet pack src/AssetGen.Cli --output artifacts/packages -p:Runtimes=linux-x64+linux-arm64+win-x64+osx-x64+osx-arm64
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: |
            artifacts/packages/*.nupkg
            artifacts/packages/*.vsix
          if-no-files-found: error

  try:
    needs: pack
    strategy:
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          name: packages
          path: packages
      - run: dotnet tool install AssetGen.Cli --source packages --tool-path tool
      - run: tool/assetgen init --csharp starter
      - run: tool/assetgen build starter --strict --zip

  publish:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: packages
          path: packages
      - run: gh release create "$GITHUB_REF_NAME" packages/*.nupkg packages/*.vsix --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
