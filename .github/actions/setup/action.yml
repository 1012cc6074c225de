name: Set up
description: Installs the .NET SDK, and brings back the NuGet packages of an earlier run.

runs:
  using: composite
  steps:
    - uses: actions/setup-dotnet@v5
      with:
        dotnet-version: 10.0.x
    - uses: actions/cache@v5
      with:
        path: ~/.nuget/packages
        key: nuget-${{ runner.os }}-${{ github.job }}-${{ hashFiles('Directory.Packages.props', '.config/dotnet-tools.json') }}
        restore-keys: nuget-${{ runner.os }}-${{ github.job }}-
