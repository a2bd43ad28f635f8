using System.IO.Enumeration;
using AssetGen.Formats;
using AssetGen.Game.Kinds;
using AssetGen.Packs;

namespace AssetGen.Generators.Creatures;

/// <summary>The NPC groups as the server will have them: the game's, replaced by those of other mods and of the pack.</summary>
internal sealed class NpcGroups
{
    private const string Type = "NPCGroup";

    private readonly Dictionary<string, RoleGroup> groups = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> shared = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> assumed = new(StringComparer.OrdinalIgnoreCase);

    public NpcGroups(KindContext context)
    {
        var assets = context.Earlier.Assets;
        var outside = assets.OutsideOf(Type).Where(group => group.Json is not null).ToList();
        if (!context.HasWholeGame && !outside.Exists(group => group.Owner is { IsGame: true }))
        {
            foreach (var group in context.Game.RoleGroups)
            {
                groups[group.Id] = group;
                assumed.Add(group.Id);
            }
        }

        shared.UnionWith(assumed.Concat(assets.OutsideOf(Type).Select(group => group.Id)));
        foreach (var group in outside.Concat(assets.OwnOf(Type)))
        {
            groups[group.Id] = Read(group);
            assumed.Remove(group.Id);
        }
    }

    /// <summary>
    /// The groups that list the role themselves, and not through another group. Those that only the pack has are left
    /// out, since their author chose their members.
    /// </summary>
    public IEnumerable<RoleGroup> Listing(string role) =>
        groups
            .Values.Where(group =>
                shared.Contains(group.Id)
                && group.IncludedRoles.Any(entry => Matches(entry, role) && !IsAccident(entry, role))
                && Holds(group, role)
            )
            .OrderBy(group => group.Id, StringComparer.Ordinal);

    /// <summary>True where the group's file is not at hand, and AssetGen's older facts stand in for it.</summary>
    public bool IsAssumed(RoleGroup group) => assumed.Contains(group.Id);

    public bool Holds(RoleGroup group, string role) => Holds(group, role, []);

    public static bool IsPattern(string entry) => entry.AsSpan().ContainsAny('*', '?');

    /// <summary>The server minds the case in a pattern, but not in an id.</summary>
    public static bool Matches(string entry, string role) =>
        IsPattern(entry)
            ? FileSystemName.MatchesSimpleExpression(entry, role, ignoreCase: false)
            : entry.Equals(role, StringComparison.OrdinalIgnoreCase);

    private static bool Matches(string[] entries, string role) => entries.Any(entry => Matches(entry, role));

    /// <summary>The pattern Pig* takes in the pigeon too, and a pigeon's child loses nothing by being no pig.</summary>
    private static bool IsAccident(string entry, string role) =>
        entry is [.. var stem, '*']
        && stem is [.., not '_']
        && role.Length > stem.Length
        && role.StartsWith(stem, StringComparison.Ordinal)
        && char.IsLower(role[stem.Length]);

    private static RoleGroup Read(Asset group)
    {
        return new(group.Id, Names("IncludeRoles"), Names("ExcludeRoles"))
        {
            IncludedGroups = Names("IncludeGroups"),
            ExcludedGroups = Names("ExcludeGroups"),
        };

        string[] Names(string key) => [.. group.Root.Get(key).Items.Select(name => name.Text).OfType<string>()];
    }

    /// <summary>A group's own roles overrule the groups that it names, and an exclusion overrules an inclusion.</summary>
    private bool Holds(RoleGroup group, string role, Dictionary<string, bool> answers)
    {
        // The first answer is provisional, so that groups which include one another come to an end.
        if (answers.TryAdd(group.Id, false) && !Matches(group.ExcludedRoles, role))
        {
            answers[group.Id] =
                Matches(group.IncludedRoles, role)
                || (group.IncludedGroups.Any(IsIn) && !group.ExcludedGroups.Any(IsIn));
        }

        return answers[group.Id];

        bool IsIn(string id) => groups.TryGetValue(id, out var inner) && Holds(inner, role, answers);
    }
}
