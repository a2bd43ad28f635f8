using System.Globalization;
using System.Text.Json;
using AssetGen.Formats.Editing;
using AssetGen.Game.Upgrades;

namespace AssetGen.Checks.Upgrades;

/// <summary>A retired key or value in a document. The paths of an upgrade start at the object that holds it.</summary>
internal sealed class UpgradeSite
{
    private const string Retired = "@";
    private const string Up = "..";

    private readonly string[] retired;
    private readonly string[] holder;

    /// <param name="editor">The document.</param>
    /// <param name="retired">The path of the retired value, or of the retired key's value.</param>
    public UpgradeSite(DocumentEditor editor, string[] retired)
    {
        (Editor, this.retired, holder) = (editor, retired, retired[..^1]);
        while (editor.Root.Find(holder) is { Kind: SyntaxKind.List })
        {
            holder = holder[..^1];
        }
    }

    public DocumentEditor Editor { get; }

    public bool Meets(UpgradeCondition condition, bool inherits)
    {
        var holds =
            condition.Path == UpgradeCondition.Inherits
                ? inherits
                : FindAll(Editor.Root, Resolve(condition.Path))
                    .Any(found => condition.Value is null || IsSame(found.Text, condition.Value));
        return holds != condition.IsNegated;
    }

    /// <summary>Edits the document, and gives a clause for each step that the author would have to make by hand.</summary>
    public List<string> Apply(Upgrade upgrade) => [.. upgrade.Steps.Select(Apply).OfType<string>()];

    private static IEnumerable<SyntaxNode> FindAll(SyntaxNode node, string[] path) =>
        path is []
            ? [node]
            : node
                .Entries.Where(entry => path[0] == "*" || path[0] == entry.Name)
                .SelectMany(entry => FindAll(entry.Value, path[1..]));

    private static bool IsSame(string? written, string wanted) =>
        written == wanted
        || (
            double.TryParse(written, CultureInfo.InvariantCulture, out var left)
            && double.TryParse(wanted, CultureInfo.InvariantCulture, out var right)
            && left == right
        );

    private string? Apply(UpgradeStep step)
    {
        var path = Resolve(step.Path);
        var present = Editor.Root.Find(path);
        switch (step.Verb)
        {
            case UpgradeVerb.Remove when present is not null:
                return Remove(step.Path);
            case UpgradeVerb.Prune when present is { Kind: SyntaxKind.Map, Entries: [] }:
                Editor.Remove(path);
                return null;
            case UpgradeVerb.Move when present is not null:
                return Move(step.Path, step.Argument);
            case UpgradeVerb.Set:
                return Set(step.Path, ValueOf(step));
            case UpgradeVerb.Add when present is null:
                Editor.Set(path, ValueOf(step));
                return $"set '{Describe(step.Path)}' to {step.Argument}";
            case UpgradeVerb.Append:
                var item = ValueOf(step);
                Editor.Append(path, item);
                return $"add {item.GetRawText()} to '{Describe(step.Path)}'";
            default:
                return null;
        }
    }

    private string Remove(string path)
    {
        var clause = $"remove '{Describe(path)}'";
        Editor.Remove(Resolve(path));
        return clause;
    }

    /// <summary>Where the new key is there already, the game reads that one, so it stays as it is.</summary>
    private string Move(string from, string to)
    {
        if (Editor.Root.Find(Resolve(to)) is not null)
        {
            return Remove(from);
        }

        var clause = to.Contains('/')
            ? $"move '{Describe(from)}' to '{Describe(to)}'"
            : $"rename '{Describe(from)}' to '{to}'";
        Editor.Move(Resolve(from), Resolve(to));
        return clause;
    }

    /// <summary>A list that has the new word already does not get it twice.</summary>
    private string Set(string path, JsonElement value)
    {
        var full = Resolve(path);
        if (
            Editor.Root.Find(full.AsSpan(..^1)) is { Kind: SyntaxKind.List } list
            && list.Entries.Any(item => item.Value.Text == value.ToString())
        )
        {
            return Remove(path);
        }

        Editor.Set(full, value);
        return $"write '{value}'";
    }

    /// <summary>In a step's JSON, <c>@</c> stands for the retired key's value.</summary>
    private JsonElement ValueOf(UpgradeStep step) =>
        JsonElement.Parse(
            step.Argument.Replace(Retired, Editor.Read(retired)?.GetRawText() ?? "null", StringComparison.Ordinal)
        );

    private string[] Resolve(string path) =>
        path switch
        {
            Retired => retired,
            "." => holder,
            _ when path.Split('/') is [Up, .. var rest] => [.. holder.SkipLast(1), .. rest],
            _ => [.. holder, .. path.Split('/')],
        };

    /// <summary>A path that leaves the object is named from the key around that, so that it can be found in the file.</summary>
    private string Describe(string path) =>
        path switch
        {
            Retired when retired.Length > holder.Length + 1 => Editor.Root.Find(retired)?.Text ?? "",
            Retired => retired[^1],
            _ when path.Split('/') is [Up, .. var rest] => string.Join(
                '.',
                [.. holder.SkipLast(1).TakeLast(1), .. rest]
            ),
            _ => path.Replace('/', '.'),
        };
}
