name: Pack
on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet tool restore
      - run: dotnet assetgen build --strict --format github --zip {{ modId }}.zip
      - uses: actions/upload-artifact@v4
        with:
          name: {{ modId }}
          path: {{ modId }}.zip
          if-no-files-found: error
