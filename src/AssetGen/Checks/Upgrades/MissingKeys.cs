using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Editing;

namespace AssetGen.Checks.Upgrades;

/// <summary>Fixes for the keys that older versions did without.</summary>
internal static class MissingKeys
{
    /// <summary>The value is JSON. Null for a generated file, and where something else is in the key's way.</summary>
    public static Fix? Add(JsonFile? file, string[] path, string value, bool isSafe)
    {
        if (file is null || file.IsGenerated)
        {
            return null;
        }

        var editor = new DocumentEditor(file.Start.File);
        editor.Set(path, JsonElement.Parse(value));
        return editor.AsFix($"Add \"{path[^1]}\": {value}", isSafe);
    }
}
