namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code UnknownShop = Code.Warning(
        "AG7650",
        "A merchant's shop is not known",
        "The shop is not the pack's, nor one that the game is known to have. The game refuses a role whose shop does "
            + "not exist.",
        "Define it under 'shops'. If another mod has it, add --with and that mod's folder, zip or jar."
    );

    public static readonly Code NoDamageToSet = Code.Fatal(
        "AG7651",
        "A creature whose damage cannot be set",
        "'damage' changes the figures that a role gives its own attacks. A role has none if it never attacks, or if "
            + "its damage comes from a weapon or a projectile.",
        "Remove 'damage', or choose a parent that bites or strikes, such as Wolf_Black."
    );

    public static readonly Code UnknownPackIcon = Code.Fatal(
        "AG7652",
        "The pack's icon cannot be made",
        "The manifest's 'icon' is the id of one of the pack's own items, or the path of a PNG file in the project.",
        "Name an item of the pack, or a picture such as assets/logo.png."
    );

    public static readonly Code NowhereToGrow = Code.Fatal(
        "AG7653",
        "A wild plant with no zone to grow in",
        "A wild plant or crop grows only in the zones that it names.",
        "Name a zone, like 'wild: { zones: Zone1 }'."
    );
}
