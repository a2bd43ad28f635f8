using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Loading;
using AssetGen.Storage;

namespace AssetGen.Tests.Loading;

/// <summary>Each example's definitions, written again as YAML, as C# and as tables, give the same bytes.</summary>
public sealed class SameBytesTests
{
    /// <summary>The kinds that no example uses, and one more so that this way is always tried.</summary>
    public static TheoryData<string> KindsWithoutAProject()
    {
        var used = Examples
            .ExampleTests.Names.Cast<object[]>()
            .SelectMany(row => Load(Repository.PathOf("examples/" + row[0])).Definitions)
            .Select(definition => definition.GetType())
            .ToHashSet();
        return [.. Kinds.All.Where(kind => !used.Contains(kind.Type)).Select(kind => kind.Key).Union(["blockSets"])];
    }

    [Theory]
    [MemberData(nameof(KindsWithoutAProject))]
    public void A_kind_without_a_project_is_still_held_to_its_witnesses(string kind) =>
        Assert.Contains(
            $"\n{kind}:",
            File.ReadAllText(Repository.PathOf("tests/AssetGen.Tests/Game/every-key.yaml")),
            StringComparison.Ordinal
        );

    [Theory]
    [MemberData(nameof(KindsWithoutAProject))]
    public void They_agree_on_what_explain_shows(string kind)
    {
        using var original = new TestProject("");
        var shown = original.Run("explain", kind).Output.ReplaceLineEndings("\n").Split("\nExample\n")[1];
        original.Write("definitions/example.yaml", shown);

        AssertAgreement(original.Build());
    }

    [Theory]
    [MemberData(nameof(Examples.ExampleTests.Names), MemberType = typeof(Examples.ExampleTests))]
    public void Yaml_csharp_and_tables_agree(string name)
    {
        using var original = TestProject.CopyOf(Repository.PathOf("examples/" + name)).Build();

        AssertAgreement(original);
    }

    private static void AssertAgreement(TestProject original)
    {
        var set = Load(original.Root);
        var kinds = Kinds
            .All.Select(kind =>
                (
                    kind.Key,
                    Definitions: set.Definitions.Where(one => one.GetType() == kind.Type)
                        .Select(one => one.Without(nameof(Metal.Parts)))
                        .ToList()
                )
            )
            .Where(kind => kind.Definitions.Count > 0)
            .ToList();
        var calls = kinds
            .SelectMany(kind => kind.Definitions)
            .Select(definition => $"pack.Add({ToCSharp(definition, definition.GetType())});");

        AssertSame([
            .. kinds.Select(kind =>
                (
                    $"{kind.Key}.yaml",
                    $"{kind.Key}: {new JsonObject(kind.Definitions.Select(one => KeyValuePair.Create(one.Id, ToJson(one.Without("Id"))))).ToJsonString(Readable)}"
                )
            ),
        ]);
        AssertSame([
            (
                "All.cs",
                $"class All : AssetGen.Definitions.IPackDefinition {{ public void Define(AssetGen.Definitions.PackBuilder pack) {{\n{string.Join('\n', calls)}\n}} }}"
            ),
        ]);
        AssertSame([.. kinds.Select(kind => ($"{kind.Key}.csv", ToTable(kind.Definitions)))]);

        void AssertSame((string Name, string Text)[] files)
        {
            using var project = TestProject.CopyOf(original.Root);
            foreach (
                var path in project.Files().Where(path => path.StartsWith("definitions/", StringComparison.Ordinal))
            )
            {
                File.Delete(project.PathOf(path));
            }

            project.Write("assetgen.yaml", SettingsOf(set).ToJsonString(Readable));
            Array.ForEach(files, file => project.Write("definitions/" + file.Name, file.Text));

            Assert.Equal(original.Fingerprint("dist"), project.Build().Fingerprint("dist"));
            Assert.Equal(
                original.Has("generated") ? original.Fingerprint("generated") : [],
                project.Has("generated") ? project.Fingerprint("generated") : []
            );
        }
    }

    [Fact]
    public void Own_kinds_json_texts_settings_and_defaults_agree_too()
    {
        const string Kind = "modId: Test\nkinds: { things: { parameters: { size: integer } } }\n";
        using TestProject yaml =
                new(
                    Kind
                        + "things: { A: { size: 3 } }\ndefaults: { gems: { maxStack: 4 } }\njson: { Manifests/B: { C: [1.5, x] } }\nlang: { de-DE: { d: E } }\nmanifest: { version: 2.0.0 }"
                ),
            mixed = new(Kind),
            csharp = new(Kind);
        const string Rest =
            """.SetDefaults(new Gem { MaxStack = 4 }).AddJson("Manifests/B", new { C = new object[] { 1.5, "x" } }).SetText("d", new Text(new Dictionary<string, string> { ["de-DE"] = "E" })).Configure(new() { Manifest = new() { Version = "2.0.0" } })""";
        static string Class(string calls) =>
            $"using AssetGen.Definitions; class C : IPackDefinition {{ public void Define(PackBuilder pack) => pack{calls}; }}";
        csharp.Write("definitions/C.cs", Class(""".AddOwnKind("things", "A", new { size = 3 })""" + Rest));
        mixed.Write("definitions/C.cs", Class(Rest));
        mixed.Write("definitions/things.csv", "id,size\nA,3");

        var packs = new[] { yaml, csharp, mixed }
            .Select(project =>
            {
                project.Write("templates/things.yaml", "gems: { {{ id }}: { color: '#123', level: {{ size }} } }");
                return project.Build().Fingerprint("dist");
            })
            .ToList();

        Assert.All(packs, pack => Assert.Equal(packs[0], pack));
    }

    private static JsonSerializerOptions Readable { get; } =
        new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static DefinitionSet Load(string root)
    {
        var diagnostics = new DiagnosticBag();
        return ProjectLoader.Load(new ProjectFolder(root, diagnostics), diagnostics);
    }

    private static JsonObject SettingsOf(DefinitionSet set)
    {
        var settings = ToJson(set.Settings)!.AsObject();
        settings["defaults"] = ToJson(
            set.Defaults.ToDictionary(pair => Kinds.All.Single(kind => kind.Type == pair.Key).Key, pair => pair.Value)
        );
        settings["json"] = ToJson(set.Json.ToDictionary(file => file.Path, file => file.Content));
        settings["lang"] = ToJson(
            set.Lang.GroupBy(line => line.Locale)
                .ToDictionary(lines => lines.Key, lines => lines.ToDictionary(line => line.Key, line => line.Text))
        );
        return settings;
    }

    private static JsonNode? ToJson(object? value) =>
        value switch
        {
            null => false,
            JsonNode json => json.DeepClone(),
            Options options => ToJson(options.Given.ToDictionary(key => key.Name, key => key.Value)),
            Text text => ToJson(text.ByLocale),
            string or Enum => value.ToString(),
            IDictionary map => new JsonObject(
                map.Keys.Cast<string>().Select(key => KeyValuePair.Create(key, ToJson(map[key])))
            ),
            IEnumerable items => new JsonArray([.. items.Cast<object>().Select(ToJson)]),
            _ => JsonSerializer.SerializeToNode(value),
        };

    /// <summary>Uses only what is public, as an author must: a constructor, then an object initialiser.</summary>
    private static string ToCSharp(object? value, Type type)
    {
        if (value is Options options)
        {
            var given = options
                .Given.Where(key => key.Value is not null)
                .ToDictionary(key => key.Name, StringComparer.OrdinalIgnoreCase);
            var parameters = value
                .GetType()
                .GetConstructors()
                .Select(one => one.GetParameters())
                .MaxBy(all => all.Count(one => given.ContainsKey(one.Name!)) * 2 - all.Length)!;
            string Argument(string name) =>
                value.GetType().GetProperty(name)!.PropertyType is var declared && given[name].Value is var inner
                    ? ToCSharp(inner, declared)
                    : "";
            var arguments = parameters.Select(parameter =>
                given.TryGetValue(parameter.Name!, out var key) ? Argument(key.Name) : "default!"
            );
            var rest = given
                .Keys.Except(parameters.Select(parameter => parameter.Name!), StringComparer.OrdinalIgnoreCase)
                .Select(name => $"{name} = {Argument(name)}");
            return $"new {value.GetType().FullName}({string.Join(", ", arguments)}) {{ {string.Join(", ", rest)} }}";
        }

        var element = type.GenericTypeArguments.LastOrDefault() ?? type;
        return value switch
        {
            JsonNode json =>
                $"({type.FullName})System.Text.Json.Nodes.JsonNode.Parse({ToCSharp(json.ToJsonString(), typeof(string))})!",
            Text text =>
                $"new AssetGen.Definitions.Text({ToCSharp(text.ByLocale, typeof(Dictionary<string, string>))})",
            Enum => $"{value.GetType().FullName}.{value}",
            string or bool => JsonSerializer.Serialize(value),
            IDictionary map =>
                $"new Dictionary<string, {NameOf(element)}> {{ {string.Join(", ", map.Keys.Cast<string>().Select(key => $"[{ToCSharp(key, typeof(string))}] = {ToCSharp(map[key], element)}"))} }}",
            IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(item => ToCSharp(item, element)))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

        static string NameOf(Type type) =>
            type.IsGenericType
                ? $"{type.Name[..^2]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
                : type.FullName!;
    }

    private static string ToTable(List<Definition> definitions)
    {
        var rows = definitions.ConvertAll(definition => Flatten("", ToJson(definition)).ToDictionary());
        var columns = rows.SelectMany(row => row.Keys).Distinct().ToList();
        static string Line(IEnumerable<string> cells) =>
            string.Join(',', cells.Select(cell => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""));
        return string.Join(
            '\n',
            rows.Select(row => Line(columns.Select(column => row.GetValueOrDefault(column, "")))).Prepend(Line(columns))
        );
    }

    /// <summary>Nested keys get dotted columns, two levels deep; anything more is YAML in its cell.</summary>
    private static IEnumerable<(string, string)> Flatten(string column, JsonNode? value) =>
        value is JsonObject { Count: > 0 } map
        && column.Count('.') < 1
        && !map.Any(member => member.Key.Contains('.', StringComparison.Ordinal))
        && (column == "" || map.Count == 1)
            ? map.SelectMany(member => Flatten(column == "" ? member.Key : $"{column}.{member.Key}", member.Value))
            :
            [
                (
                    column,
                    value?.GetValueKind() == JsonValueKind.String
                        ? value.ToString()
                        : value?.ToJsonString(Readable) ?? "null"
                ),
            ];
}
