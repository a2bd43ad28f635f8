namespace AssetGen.Definitions;

internal static partial class Kinds
{
    static partial void AddPluginKinds(List<Kind> kinds) =>
        kinds.AddRange(
            new("commands", typeof(PluginCommand)),
            new("permissions", typeof(PermissionNode)),
            new("groups", typeof(PermissionGroup)),
            new("listeners", typeof(Listener)),
            new("nameplates", typeof(Nameplate))
        );
}
