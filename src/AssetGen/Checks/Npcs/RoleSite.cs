using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;

namespace AssetGen.Checks.Npcs;

/// <summary>Where a builder stands, once a role is put together from its templates and components.</summary>
/// <param name="File">The file that it is written in.</param>
/// <param name="Scope">The values of that file's parameters.</param>
/// <param name="Entry">The last reference in the pack's own files on the way to it.</param>
internal sealed record RoleSite(RoleFile File, RoleScope Scope, Field Entry)
{
    /// <summary>The key of the role that it stands under.</summary>
    public string Place { get; init; } = "";

    /// <summary>Whether the role's body is the pack's, and not a template of the game or of another mod.</summary>
    public bool IsInOwnRole { get; init; }

    /// <summary>The nearest instruction around it; null in a transition.</summary>
    public PlacedBuilder? Instruction { get; init; }

    /// <summary>False where no instruction around it can have a State sensor.</summary>
    public bool MayBeInState { get; init; }

    /// <summary>The types of filter that have been met in the list around it.</summary>
    public HashSet<string> Filters { get; init; } = [];

    /// <summary>The type of filter that the prioritiser of its sensor adds by itself.</summary>
    public string? AddedFilter { get; init; }

    /// <summary>How many builders and references lie around it.</summary>
    public int Depth { get; init; }

    /// <summary>The site of the file that a variant or a reference leads to; null where that cannot be read.</summary>
    public RoleSite? Enter(in Field holder)
    {
        var context = holder.Context;
        return
            Scope.Resolve(holder["Reference"])?.Value.Text is { } id
            && context.Assets.Find(AssetType.Role, id) is { } asset
            && context.Roles.FileOf(asset) is { Root: { } root } file
            ? this with
            {
                File = file,
                Scope = new RoleScope(root, holder, Scope),
                Entry = File.IsOwn ? holder["Reference"] : Entry,
                Depth = Depth + 1,
            }
            : null;
    }

    /// <summary>The site of the builders that one holds.</summary>
    public RoleSite Within(Builder builder) =>
        builder switch
        {
            { Parts: [] } => this,
            { Kind: "Instruction" } => this with
            {
                Depth = Depth + 1,
                Instruction = new(builder, this),
                MayBeInState = MayBeInState || builder.Sensor?.AndParts().Any(MayBeStateSensor) == true,
            },
            { Kind: "Sensor" } => this with
            {
                Depth = Depth + 1,
                Filters = [],
                AddedFilter = builder.Parts.Find(part => part.Has("filters"))?.Type,
            },
            { Kind: "IEntityFilter", Type: not "Not" } => this with { Depth = Depth + 1, Filters = [] },
            _ => this with { Depth = Depth + 1 },
        };

    /// <summary>
    /// A finding in another's file goes to the reference by which the pack's role uses that file. In another's role there
    /// is none: the game loads its own roles, so such a finding could only come from a rule that it no longer has.
    /// </summary>
    public void Report(in Field place, Code code, string message, string hint)
    {
        var cause = place.Value.Text ?? place.Key;
        if (place.Walk.Asset is not { File: null } outside)
        {
            place.Report(code, message, hint, cause);
        }
        else if (IsInOwnRole)
        {
            Entry.Report(code, $"in '{outside.Id}', {message}", hint, cause);
        }
    }

    /// <summary>A component or a plugin's sensor may test a state too.</summary>
    private static bool MayBeStateSensor(Builder part) => part.Facts is null || part.Type == "State";

    internal sealed record PlacedBuilder(Builder Builder, RoleSite Site);
}
