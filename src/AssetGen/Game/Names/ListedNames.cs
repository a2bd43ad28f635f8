namespace AssetGen.Game.Names;

/// <summary>
/// Names that the game is known to have. Most lists are older than the newest target, so they can show that a name
/// may be the game's, and never that it is missing.
/// </summary>
internal static class ListedNames
{
    private const string Items = "server.items.";
    private const string ResourceTypes = "server.resourceType.";

    extension(TargetGame game)
    {
        /// <summary>What the game's ids start with, up to their first underscore.</summary>
        public IReadOnlySet<string> FirstWords =>
            game.Once(game =>
                game.Table("names/first-words")
                    .SelectMany(row => row.List("words"))
                    .ToHashSet(StringComparer.OrdinalIgnoreCase)
            );

        /// <summary>The upper folders of <c>Common/</c>, by their parent. The parent of the topmost is empty.</summary>
        public ILookup<string, string> CommonFolders =>
            game.Once(game =>
                game.Table("names/folders")
                    .SelectMany(row => row.List("folders"), (row, folder) => (Parent: row["parent"], Name: folder))
                    .ToLookup(folder => folder.Parent, folder => folder.Name, StringComparer.OrdinalIgnoreCase)
            );

        /// <summary>The paths of the game's <c>.ui</c> files, as a plugin names them.</summary>
        public IReadOnlySet<string> Documents =>
            game.Once(game =>
                game.Table("names/documents").SelectMany(NamesIn).Select(name => name + ".ui").ToHashSet()
            );

        /// <summary>Each <c>server.items.Ore_Iron</c> for which the game has a <c>server.items.Ore_Iron.name</c>.</summary>
        public IReadOnlySet<string> NameKeyStems =>
            game.Once(game =>
                game.Table("names/name-keys")
                    .SelectMany(NamesIn, (row, id) => $"server.{row["section"]}.{id}")
                    .ToHashSet()
            );

        /// <summary>By type, the items and resource types of the game's recipes that have no key for their name.</summary>
        public ILookup<string, string> UnnamedMaterials =>
            game.Once(game =>
                game.Table("names/materials")
                    .SelectMany(row => row.List("ids"), (row, id) => (Type: row["type"], Id: id))
                    .ToLookup(material => material.Type, material => material.Id)
            );

        /// <summary>By type, all the game's ids. Unlike the other lists, these are whole for the target.</summary>
        public ILookup<string, string> WholeTypes =>
            game.Once(game =>
                game.Table("content/whole-types")
                    .SelectMany(NamesIn, (row, id) => new[] { row["type"], id })
                    .ToLookup(pair => pair[0], pair => pair[1])
            );

        private string[] PossibleEffects =>
            game.Once(game =>
                game.Table("content/former-effects")
                    .SelectMany(row => row.List("ids"))
                    .Concat(new TargetGame(GameVersions.Newest).AllIdsOf("EntityEffect"))
                    .ToArray()
            );

        public IReadOnlySet<string> RoleIds =>
            game.Once(game => game.Table("names/roles").SelectMany(NamesIn).ToHashSet());
    }

    /// <summary>Only items, their blocks, resource types, roles, effects and causes of damage are listed.</summary>
    public static bool ListsAsset(this TargetGame game, string type, string id) =>
        type switch
        {
            AssetType.Item or AssetType.Block => game.NameKeyStems.Contains(Items + id)
                || game.UnnamedMaterials[AssetType.Item].Contains(id),
            AssetType.ResourceType => game.NameKeyStems.Contains(ResourceTypes + id)
                || game.UnnamedMaterials[type].Contains(id),
            AssetType.Role => game.RoleIds.Contains(id),
            _ => game.AllIdsOf(type).Contains(id, StringComparer.OrdinalIgnoreCase),
        };

    /// <summary>Each id for which <see cref="ListsAsset"/> holds.</summary>
    public static IEnumerable<string> ListedIdsOf(this TargetGame game, string type) =>
        type switch
        {
            AssetType.Item => IdsAfter(Items, game).Concat(game.UnnamedMaterials[type]),
            AssetType.ResourceType => IdsAfter(ResourceTypes, game).Concat(game.UnnamedMaterials[type]),
            AssetType.Role => game.RoleIds,
            _ => game.AllIdsOf(type),
        };

    /// <summary>Empty where the target's ids of this type are not known in full. Other types spare a build the table.</summary>
    public static IEnumerable<string> AllIdsOf(this TargetGame game, string type) =>
        type is "EntityEffect" or "DamageCause" ? game.WholeTypes[type] : [];

    /// <summary>
    /// For a target that lies between two full lists of a type's ids, the ids of both. The target may lack any of them.
    /// </summary>
    public static IEnumerable<string> PossibleIdsOf(this TargetGame game, string type) =>
        type is "EntityEffect" ? game.PossibleEffects : [];

    private static IEnumerable<string> IdsAfter(string section, TargetGame game) =>
        game
            .NameKeyStems.Where(stem => stem.StartsWith(section, StringComparison.Ordinal))
            .Select(stem => stem[section.Length..]);

    private static IEnumerable<string> NamesIn(Fact row) => row.List("ends").Select(end => row["start"] + end);
}
