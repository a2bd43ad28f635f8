using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Packaging;

/// <summary>The game takes a jar only as a plugin, and starts the class that its manifest names.</summary>
internal static class JarChecks
{
    private const string ClassEnding = ".class";

    public static void Check(JsonFile manifest, PackSource jar, DiagnosticBag diagnostics)
    {
        var main = manifest.Root.Get("Main");
        if (!main.Exists)
        {
            diagnostics.Report(
                Codes.NoMainClass,
                manifest.Start,
                "the jar's manifest has no 'Main'",
                "Name the plugin's class there. A pack without code is a zip, not a jar."
            );
        }
        else if (
            main.Text is { } name
            && !ManifestTemplate.IsUnfilled(name)
            && !jar.Lengths.ContainsKey(name.Replace('.', '/') + ClassEnding)
        )
        {
            var classes = jar
                .Lengths.Keys.Where(path => path.EndsWith(ClassEnding, StringComparison.Ordinal))
                .Select(path => path[..^ClassEnding.Length].Replace('/', '.'))
                .Order(StringComparer.Ordinal)
                .ToList();
            var simple = "." + name.Split('.')[^1];
            var meant = classes.Find(known => known.EndsWith(simple, StringComparison.Ordinal))
                ?? Spelling.Nearest(name, classes);
            diagnostics.Report(
                Codes.NoMainClass,
                manifest.PositionOf(main),
                $"'Main' names '{name}', and the jar has no such class",
                Spelling.DidYouMean(meant)
            );
        }
    }
}
