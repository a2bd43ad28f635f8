using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Cli.Commands;

internal sealed class ProjectArgument : Argument<string?>
{
    public ProjectArgument(string description = "A project's folder or its assetgen.yaml")
        : base("PROJECT")
    {
        Description = $"{description}; by default the nearest project at or above the working folder";
        Arity = ArgumentArity.ZeroOrOne;
        Validators.Add(RefuseOptions);
    }

    public static string Locate(string? path, Terminal terminal) =>
        ProjectFolder.Locate(path, terminal.WorkingFolder)
        ?? throw new WrongCallException(
            $"there is no {ProjectFolder.SettingsFile} {(path is null ? "in this folder or above it" : $"at '{path}'")}. Name the folder that you mean, or run 'assetgen init' to start a project."
        );

    /// <summary>An optional argument would otherwise swallow a mistyped option.</summary>
    public static void RefuseOptions(System.CommandLine.Parsing.ArgumentResult result)
    {
        if (
            result.Tokens is [{ Value: ['-', _, ..] typed }, ..]
            && result.Parent is System.CommandLine.Parsing.CommandResult call
        )
        {
            result.AddError(
                $"'{typed}' is not understood. {Diagnostics.Spelling.DidYouMean(typed, call.Command.Options.Select(option => option.Name))}".TrimEnd()
            );
        }
    }

    public string Locate(ParseResult call, Terminal terminal) => Locate(call.GetValue(this), terminal);

    public string LocateProjectOrPack(ParseResult call, Terminal terminal)
    {
        if (call.GetValue(this) is not { } given)
        {
            return File.Exists(terminal.FullPath(Pack.ManifestPath)) || IsPluginRepository(terminal.WorkingFolder)
                ? terminal.WorkingFolder
                : Locate((string?)null, terminal);
        }

        var path = CheckingOptions.Existing(given, terminal);
        return PackReader.IsPack(path)
            ? path
            : ProjectFolder.Locate(path, terminal.WorkingFolder)
                ?? throw new WrongCallException($"'{given}' is not a project, a folder, a zip or a jar.");
    }

    private static bool IsPluginRepository(string folder) =>
        ProjectFolder.Locate(null, folder) is null && PackFinder.InSourceRepository(folder) is [_, ..];
}
