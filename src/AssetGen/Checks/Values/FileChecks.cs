using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>A file's path from <c>Common/</c>: its folder, its ending, and then the file itself.</summary>
internal static class FileChecks
{
    public static void Check(in Field field, string name, FileType type)
    {
        if (IsWellFormed(field, name, type) && field.Context.Names.ToFile(field, name.Replace('\\', '/')) is { } own)
        {
            field.Context.Media.Check(own, field.Traits);
        }
    }

    private static bool IsWellFormed(in Field field, string name, FileType type)
    {
        var hasRoot = type.Roots is [];
        foreach (var root in type.Roots)
        {
            hasRoot |= name.StartsWith(root, StringComparison.Ordinal);
        }

        if (!hasRoot)
        {
            field.Report(
                Codes.WrongRoot,
                $"'{field.Key}' must be under {string.Join(" or ", type.Roots)}, and '{name}' is not",
                name.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
                        ? "Leave out 'Common/': paths start there."
                    : name.Contains('\\') ? "Write / between folders."
                    : null,
                fix: RemoveSlips(field, name, type)
            );
        }

        var hasExtension = name.EndsWith(type.Extension, StringComparison.Ordinal);
        if (!hasExtension)
        {
            field.Report(Codes.WrongRoot, $"'{field.Key}' must end in {type.Extension}, and '{name}' does not");
        }

        return hasRoot && hasExtension;
    }

    /// <summary>A path that has Windows' separators or starts one folder too high can only mean one file.</summary>
    private static Fix? RemoveSlips(in Field field, string name, FileType type)
    {
        var meant = AssetFolders.WithoutCommon(name.Replace('\\', '/').TrimStart('/'));
        return type.Roots.Any(root => meant.StartsWith(root, StringComparison.Ordinal))
            ? field.Replacing(name, meant, isSafe: true)
            : null;
    }
}
