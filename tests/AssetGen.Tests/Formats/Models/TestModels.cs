using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Models;

namespace AssetGen.Tests.Formats.Models;

/// <summary>Reads models for tests, from a file or from the JSON of their nodes.</summary>
internal static class TestModels
{
    public static BlockyModel? Read(string json, DiagnosticBag diagnostics) =>
        JsonFile.Read("Model.blockymodel", Encoding.UTF8.GetBytes(json), diagnostics) is { } file
            ? ModelReader.Read(file, diagnostics)
            : null;

    public static string WithNodes(string nodes) => $$"""{ "nodes": [{{nodes}}] }""";

    public static BlockyModel Of(string nodes) => Sound(WithNodes(nodes));

    public static BlockyModel Load(string path) => Sound(File.ReadAllText(path));

    private static BlockyModel Sound(string json)
    {
        var diagnostics = new DiagnosticBag();
        var model = Read(json, diagnostics);
        Assert.Empty(diagnostics.ToList());
        Assert.NotNull(model);
        return model;
    }
}
