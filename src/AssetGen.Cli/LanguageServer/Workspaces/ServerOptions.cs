using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>What the editor's settings say in place of the options of <c>check</c>.</summary>
internal sealed record ServerOptions(Func<string, string?> Variable)
{
    private const string Section = "assetgen";

    /// <summary>Whether a project's C# may run.</summary>
    public bool IsTrusted { get; private init; }

    private bool WasTrustedAtStart { get; init; }

    private string? Game { get; init; }

    private string[] Mods { get; init; } = [];

    private string? Target { get; init; }

    /// <summary>Only this can grant trust, since later settings may come from a file of the folder that is in doubt.</summary>
    public ServerOptions AtStart(JsonElement given, Action<string> warn) =>
        (this with { WasTrustedAtStart = given.Get("trusted").IsTrue }).With(given, warn);

    /// <summary>A key that is absent keeps its value, and one that is null or empty loses it.</summary>
    public ServerOptions With(JsonElement settings, Action<string> warn)
    {
        var given = settings.Get(Section).Exists ? settings.Get(Section) : settings;
        return this with
        {
            IsTrusted = Find("trusted") is { } trusted ? trusted.IsTrue && WasTrustedAtStart : IsTrusted,
            Game = Find("game") is { } game ? PathsIn(game).FirstOrDefault() : Game,
            Mods = Find("with") is { } mods ? PathsIn(mods) : Mods,
            Target = Find("target") is { } target ? ReadTarget(target, warn) : Target,
        };

        JsonElement? Find(string key) =>
            given.Get(key) is { ValueKind: not JsonValueKind.Undefined } value ? value : null;
    }

    /// <summary>A relative path starts at <paramref name="folder"/>, and <c>~/</c> at the user's home.</summary>
    public BuildOptions ForFolder(string folder)
    {
        return new()
        {
            Variable = Variable,
            RunsCode = IsTrusted,
            Target = Target,
            Game = Game is null ? null : Resolve(Game),
            With = Array.ConvertAll(Mods, Resolve),
        };

        string Resolve(string path) =>
            Path.TrimEndingDirectorySeparator(
                path is ['~', '/' or '\\', .. var rest] && (Variable("HOME") ?? Variable("USERPROFILE")) is { } home
                    ? Path.GetFullPath(Path.Combine(home, rest))
                    : Path.GetFullPath(path, folder)
            );
    }

    private static string[] PathsIn(JsonElement value)
    {
        JsonElement[] items = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
        return [.. items.Select(item => item.Text).OfType<string>().Where(path => path != "" && !path.Contains('\0'))];
    }

    private static string? ReadTarget(JsonElement value, Action<string> warn)
    {
        var text = value.ValueKind == JsonValueKind.Number ? value.GetRawText() : value.Text;
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        if (GameVersions.Find(text) is null)
        {
            warn($"AssetGen passes over the setting 'target': it takes {GameVersions.Listed}, not '{text}'.");
            return null;
        }

        return text;
    }
}
