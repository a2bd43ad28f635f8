namespace AssetGen.Tests.Generators.Creatures;

/// <summary>Roles and groups of our own in the shapes of the game's, added to the small game.</summary>
internal static class Wildlife
{
    private const string Named = "'NameTranslationKey': { 'Compute': 'NameTranslationKey' }";

    public static TestProject Taken(string yaml)
    {
        var project = SmallGame.Beside(yaml);
        Add(
            "Roles/Template_Herd",
            $"'Type': 'Abstract', {Named}, 'IsMemory': {{ 'Compute': 'IsMemory' }}, "
                + "'MemoriesNameOverride': { 'Compute': 'MemoriesNameOverride' }, "
                + "'Parameters': { 'Appearance': { 'Value': 'Wolf' }, 'MaxHealth': { 'Value': 1 }, 'FlockArray': { 'Value': [], 'TypeHint': 'String' }, "
                + "'IsMemory': { 'Value': false }, 'MemoriesNameOverride': { 'Value': '' }, 'NameTranslationKey': { 'Value': 'x' } }"
        );
        AddVariant("Elk_Red", "'IsMemory': true, 'MaxHealth': 50");
        AddVariant("Elk_Grey", "'IsMemory': true, 'MemoriesNameOverride': 'Elk_Red'");
        AddVariant("Hen", "'FlockArray': ['Hen', 'Elk_Red']");
        Add("Groups/Elks", "'IncludeRoles': ['Elk_*'], 'ExcludeRoles': ['Elk_Grey*']");
        Add("Groups/Woodland", "'IncludeRoles': ['Wo*']");
        Add("Groups/Fowl", "'IncludeRoles': ['Hen'], 'IncludeGroups': ['Chicks']");
        Add("Groups/Chicks", "'IncludeRoles': ['Chick?'], 'IncludeGroups': ['Fowl']");
        var outcome = project.Run("game", "take", SmallGame.Folder);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return project;

        void AddVariant(string id, string modified) =>
            Add(
                $"Roles/{id}",
                $"'Type': 'Variant', 'Reference': 'Template_Herd', 'Modify': {{ {modified}, {Named} }}, "
                    + "'Parameters': { 'NameTranslationKey': { 'Value': 'x' } }"
            );

        void Add(string path, string keys) =>
            project.Write($"{SmallGame.Folder}/Server/NPC/{path}.json", $"{{ {keys.Replace('\'', '"')} }}");
    }
}
