using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Packs;

/// <summary>Reads a manifest as it will be once a plugin's build has filled in its placeholders.</summary>
internal static class ManifestFile
{
    /// <summary>Null where there is no file, or after its fault is reported.</summary>
    public static JsonFile? Read(PackFile? file, DiagnosticBag diagnostics)
    {
        if (file is null)
        {
            return null;
        }

        if (file.ReadJson(new DiagnosticBag()) is { } sound)
        {
            return sound;
        }

        return ManifestTemplate.Fill(file.Content) is { } filled
            ? JsonFile.Read(file.SourcePath, filled, diagnostics, file.Origin)
            : file.ReadJson(diagnostics);
    }
}
