name: Pack
on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      # From the committed package, and no feed. "assetgen init --ci" moves it to the version that you have.
      - run: {install}
      - run: .assetgen/tool/assetgen check --strict --format github
