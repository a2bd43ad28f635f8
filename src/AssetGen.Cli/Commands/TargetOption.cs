using System.CommandLine;
using AssetGen.Game;

namespace AssetGen.Cli.Commands;

/// <summary>The option <c>--target</c>, which takes the versions of the game that AssetGen knows.</summary>
internal static class TargetOption
{
    public static Option<string?> Create(string description)
    {
        string[] versions = [.. GameVersions.All.Select(version => version.ToString())];
        Option<string?> option = new("--target") { Description = description };
        option.CompletionSources.Add(versions);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [.., var typed] && !versions.Contains(typed.Value))
            {
                result.AddError(
                    $"--target takes one of {string.Join(", ", versions)}, not '{typed.Value}'. "
                        + "For a later version of the game, leave --target out: names are looked up in the game's own files."
                );
            }
        });
        return option;
    }
}
