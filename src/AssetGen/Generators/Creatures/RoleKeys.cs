namespace AssetGen.Generators.Creatures;

/// <summary>The parameters of the game's templates that a creature reads or sets.</summary>
internal static class RoleKeys
{
    public const string Name = "NameTranslationKey";
    public const string Appearance = "Appearance";
    public const string Health = "MaxHealth";
    public const string Drops = "DropList";
    public const string Flock = "FlockArray";
    public const string Attack = "Attack";
    public const string TemplatesAttacks = "InteractionVars";
    public const string VariantsAttacks = "_InteractionVars";
    public const string IsMemory = "IsMemory";
    public const string MemoryName = "MemoriesNameOverride";
}
