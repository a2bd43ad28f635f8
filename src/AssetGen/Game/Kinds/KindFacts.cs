namespace AssetGen.Game.Kinds;

/// <summary>The names of the game's assets that kinds are built on, by the part that each plays.</summary>
internal sealed class PartNames(List<Fact> facts)
{
    private readonly Dictionary<string, Fact> byPart = facts.ToDictionary(fact => fact["part"]);

    public string this[string part] => byPart[part]["name"];

    /// <summary>False for a part that the target version does not have.</summary>
    public bool Has(string part) => byPart.ContainsKey(part);

    public string[] List(string part) => byPart[part].List("name");
}

/// <summary>Where a form of food is made, and the game's hitbox for it.</summary>
internal sealed record FoodFacts(string Form, string Hitbox, string Bench, string Category);

/// <summary>What a variant may say to one of the game's roles.</summary>
/// <param name="Id">The role.</param>
/// <param name="Appearance">The id of its model, where that is known.</param>
/// <param name="Takes">The parameters that reach its template.</param>
/// <param name="Ignores">Those that it accepts and then overrides.</param>
/// <param name="Memory">The memory that its variants share; empty where each would add its own.</param>
/// <param name="Relatives">The game's other roles whose ids begin with the same word.</param>
internal sealed record RoleFacts(
    string Id,
    string Appearance,
    string[] Takes,
    string[] Ignores,
    string Memory,
    string[] Relatives
);

/// <summary>An NPC group. Its roles are ids, or patterns with <c>*</c> and <c>?</c>.</summary>
internal sealed record RoleGroup(string Id, string[] IncludedRoles, string[] ExcludedRoles)
{
    public string[] IncludedGroups { get; init; } = [];

    public string[] ExcludedGroups { get; init; } = [];
}

internal static class KindFacts
{
    extension(TargetGame game)
    {
        public PartNames Parts => game.Once(game => new PartNames(game.Table("kinds/names")));

        public PartNames RoleParts => game.Once(game => new PartNames(game.Table("kinds/role-names")));

        public IReadOnlyList<FoodFacts> Foods =>
            game.Once(game =>
                game.Table("kinds/foods")
                    .ConvertAll(food => new FoodFacts(food["form"], food["hitbox"], food["bench"], food["category"]))
            );

        /// <summary>The roles that can be varied without their files.</summary>
        public IReadOnlyList<RoleFacts> OpenRoles =>
            game.Once(game =>
                game.Table("kinds/roles")
                    .ConvertAll(role => new RoleFacts(
                        role["role"],
                        role["appearance"],
                        role.List("takes"),
                        role.List("ignores"),
                        role["memory"],
                        role.List("relatives")
                    ))
            );

        /// <summary>The game's NPC groups that take in roles by a pattern.</summary>
        public IReadOnlyList<RoleGroup> RoleGroups =>
            game.Once(game =>
                game.Table("kinds/role-groups")
                    .ConvertAll(group => new RoleGroup(group["group"], group.List("includes"), group.List("excludes")))
            );

        /// <summary>Where the game loads a type of asset from. It ends in a slash.</summary>
        public string FolderOf(string type) => game.AssetTypes.Named(type)!.Folder;

        public RoleFacts? FindOpenRole(string id) =>
            game.OpenRoles.FirstOrDefault(role => role.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
    }
}
