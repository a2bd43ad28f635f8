using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Game.Shapes.Distilling;

// Objects in which one key names the form. Assets list the forms as alternatives; NPC roles test for each in turn.
internal sealed partial class SchemaDistiller
{
    private const string Npc = "Npc.";

    /// <summary>The builders of roles have names like <c>NPCType:Sensor</c> and <c>NPC:Type:BuilderModifier</c>.</summary>
    private static string? NpcName(string definition) =>
        definition.Split(':') is ["NPC" or "NPCType", .., var last] ? Npc + last : null;

    private static string? TitleOf(SchemaNode node) =>
        node.Title is { } title && node.Place.StartsWith(Npc, StringComparison.Ordinal) ? Npc + title : node.Title;

    /// <summary>The words that the forms' names end in, such as <c>Bench</c>; null where there are none.</summary>
    private static string? SharedEnding(List<ShapeRow> rows)
    {
        string[] forms = [.. rows.Where(row => row.IsForm).Select(row => row.Type.Split('@')[0])];
        return Enumerable
            .Range(1, Math.Max(0, forms[0].Length - 1))
            .Select(start => forms[0][start..])
            .FirstOrDefault(end =>
                char.IsUpper(end[0]) && forms.All(form => form.EndsWith(end, StringComparison.Ordinal))
            );
    }

    /// <summary>The default form takes any word but the other forms', so only its description has its own.</summary>
    private static string? WordOf(JsonElement selectorKey) =>
        selectorKey.Get("const").Text
        ?? (
            selectorKey.Get("description").Text?.Split("constant value \"") is [_, var rest] ? rest.Split('"')[0] : null
        );

    private static string? TestedWord(JsonElement branch, string key) =>
        branch.Get("if").Get("properties").Get(key).Get("const").Text;

    private List<ShapeRow>? SelectorRows(SchemaNode node)
    {
        var selector = node.Json.Get("hytaleSchemaTypeField");
        var key = selector.Get("property").Text ?? KeyOfUnmarkedSelector(node);
        if (key is null || !ValueNotation.IsWord(key))
        {
            return null;
        }

        var rows = node.Json.Get("if").Exists ? TestedForms(node, key) : ListedForms(node, key, selector);
        if (rows is not [] && selector.Exists && !rows.Exists(row => row.Key == key + "="))
        {
            rows.Insert(0, new(key, "string", "required"));
        }

        return rows is [] ? null : rows;
    }

    /// <summary>
    /// Some copies of the schemas lack the game's marks, but each form still says which word chooses it. A lone
    /// alternative may be a form that a key takes directly, so it counts only under a selector's title.
    /// </summary>
    private string? KeyOfUnmarkedSelector(SchemaNode node)
    {
        var forms = node.Alternatives.Select(form => Find(form.Reference ?? "").Json.Get("properties")).ToList();
        var isTitled = node.Title == "Type Selector";
        return forms
            .SelectMany(form => form.Properties)
            .Where(property => WordOf(property.Value) is not null)
            .Select(property => property.Name)
            .FirstOrDefault(key =>
                isTitled || (forms.Count > 1 && forms.TrueForAll(form => WordOf(form.Get(key)) is not null))
            );
    }

    private List<ShapeRow> ListedForms(SchemaNode node, string key, JsonElement selector)
    {
        var words = SchemaNode.Texts(selector.Get("values")).ToList();
        List<ShapeRow> rows = [];
        foreach (var (index, form) in node.Alternatives.Index())
        {
            var own = Find(form.Reference ?? "").Json.Get("properties").Get(key);
            var word = words.ElementAtOrDefault(index) ?? WordOf(own) ?? NamedShape.DefaultForm;
            var type = TypeOf(form with { Place = $"{node.Place}.{word}" }) ?? Any;
            if (ValueNotation.IsWord(word))
            {
                rows.Add(new($"{key}={word}", type));
            }

            var isDefault = selector.Exists ? word == selector.Get("defaultValue").Text : !own.Get("const").Exists;
            if (isDefault || word == NamedShape.DefaultForm)
            {
                rows.Add(new($"{key}=", type));
            }
        }

        return [.. rows.OrderBy(row => row.Key, StringComparer.Ordinal)];
    }

    private List<ShapeRow> TestedForms(SchemaNode node, string key)
    {
        List<ShapeRow> rows = [];
        foreach (var branch in node["then"].Alternatives)
        {
            if (
                TestedWord(branch.Json, key) is { } word
                && ValueNotation.IsWord(word)
                && branch["then"].Reference is { } form
            )
            {
                rows.Add(new($"{key}={word}", NameOf(form, $"{node.Place}.{word}")));
            }
        }

        if (node["else"].Reference is { } usual)
        {
            rows.Add(new($"{key}=", NameOf(usual, $"{node.Place}.Default")));
        }

        return [.. rows.OrderBy(row => row.Key, StringComparer.Ordinal)];
    }

    /// <summary>
    /// The schema of a role's file repeats every builder, each with the few keys that only a file has. Here those keys
    /// are said once, and <c>Class</c> picks among the builders.
    /// </summary>
    private List<ShapeRow>? RoleFileRows(SchemaNode node)
    {
        var branches = node["then"].Alternatives.ToList();
        var classes = branches
            .SelectMany(branch => branch["then"].Alternatives)
            .Where(branch => TestedWord(branch.Json, "Class") is { } word && ValueNotation.IsWord(word))
            .ToList();
        var component = branches.Find(branch => TestedWord(branch.Json, "Type") == "Component")?["then"].Reference;
        if (classes is [] || component is null)
        {
            return null;
        }

        var rows = KeyRows(Find(component) with { Place = Npc + "File" })
            .FindAll(row => row.Key is not ("Type" or "Content"));
        foreach (var branch in classes)
        {
            var (word, builders) = (TestedWord(branch.Json, "Class"), branch["then"].Title);
            var type = NameOf($"{component.Split('#')[0]}#/definitions/NPCType:{builders}");
            rows.Add(new($"Class={word}", type));
            rows.AddRange(word == "Role" ? [new ShapeRow("Class=", type)] : []);
        }

        return rows;
    }
}
