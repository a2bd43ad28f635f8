namespace AssetGen.Tests.Support;

/// <summary>A plugin's repository with a small hand-written pack, which has no finding until a test adds one.</summary>
internal static class TestRepository
{
    public const string Pack = "src/main/resources/";
    public const string Items = Pack + "Server/Item/Items/";
    public const string English = Pack + "Server/Languages/en-US/server.lang";
    public const string Settings = "pack: src/main/resources\n";

    /// <summary>Null <paramref name="settings"/> leave out <c>assetgen.yaml</c>.</summary>
    public static TestProject Create(string? settings = Settings, string pack = Pack, string range = ">=0.7.0 <0.8.0")
    {
        var repository = new TestProject();
        repository.Write("build.gradle", "plugins { id 'java' }\n");
        repository.Write(
            pack + "manifest.json",
            $$"""
            { "Group": "Acme", "Name": "Tools", "Version": "1.2.0", "Main": "acme.Tools", "ServerVersion": "{{range}}",
              "IncludesAssetPack": true }
            """
        );
        repository.Write(pack + "Server/Item/Items/Widget.json", Item("\"MaxStack\": 5"));
        repository.Write(pack + "Server/Languages/en-US/server.lang", "# Ours\nitems.Widget.name = Widget\n");
        if (settings is not null)
        {
            repository.Write("assetgen.yaml", settings);
        }

        return repository;
    }

    public static string Item(string keys) =>
        $$"""{ "TranslationProperties": { "Name": "server.items.Widget.name" }, {{keys}} }""";

    /// <summary>The warnings and errors of a check.</summary>
    public static Finding[] Check(this TestProject repository, params string[] args) =>
        [.. repository.Run(["check", "--format", "json", .. args]).Findings.Where(found => found.Severity != "info")];
}
