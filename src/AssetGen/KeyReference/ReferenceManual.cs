using System.Globalization;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Storage;
using AssetGen.Templating;

namespace AssetGen.KeyReference;

/// <summary>Every key as a Markdown manual, from the same records as the schema.</summary>
internal sealed class ReferenceManual
{
    private const string Template = "templates/reference.md";

    private readonly KeyDocs docs = new();

    /// <summary>Each type once, in the order in which it is first linked to.</summary>
    private readonly List<Type> types = [typeof(PackSettings), .. Kinds.All.Select(kind => kind.Type), typeof(OwnKind)];

    private readonly List<Type> enums = [];

    public static string? Render(DiagnosticBag diagnostics)
    {
        var manual = new ReferenceManual();
        List<Section> sections = [];
        for (var i = 0; i < manual.types.Count; i++)
        {
            sections.Add(manual.Describe(manual.types[i]));
        }

        return TextTemplate
            .Parse(SourceFile.Decode(Template, BuiltIn.Read(Template)), diagnostics)
            ?.Render(
                new { Sections = sections, Enums = manual.enums.Select(manual.DescribeEnum).ToList() },
                diagnostics
            );
    }

    private static string TitleOf(Type type) =>
        type == typeof(OwnKind) ? "kinds" : Kinds.All.FirstOrDefault(kind => kind.Type == type)?.Key ?? type.Name;

    private static string Bounds(KeyAttribute rules) =>
        (double.IsFinite(rules.Min), double.IsFinite(rules.Max)) switch
        {
            (true, true) => string.Create(CultureInfo.InvariantCulture, $" {rules.Min} to {rules.Max}"),
            (true, false) => string.Create(CultureInfo.InvariantCulture, $" from {rules.Min}"),
            (false, true) => string.Create(CultureInfo.InvariantCulture, $" up to {rules.Max}"),
            _ => "",
        };

    private Section Describe(Type type)
    {
        // Defaults can be read only from a type that has instances.
        var recordKeys = RecordKeys.Of(
            type.IsAbstract ? types.First(known => !known.IsAbstract && known.IsSubclassOf(type)) : type
        );
        var keys = KeyDocs.KeysOf(recordKeys).Where(key => key.Property.DeclaringType == type);
        return new Section(
            TitleOf(type),
            docs.Of(type),
            CSharpNames.ConstructorsOf(type),
            type.BaseType is { } parent && parent != typeof(Options) ? Link(parent) : null,
            [
                .. keys.Select(key => new Row(
                    string.Join(", ", key.Spellings.Select(name => $"`{name}`")),
                    NameOf(key.Value, key.Rules),
                    type.IsPublic ? $"`{CSharpNames.Of(key.Property.PropertyType)}`" : "",
                    key.Rules.Required ? "required"
                        : KeyDocs.DefaultOf(recordKeys, key) is { } usual ? $"`{usual}`"
                        : "",
                    (
                        docs.Of(key.Property) + (key.Rules.Shorthand ? " It may stand in place of the whole map." : "")
                    ).Replace("|", "\\|")
                )),
            ]
        );
    }

    private EnumRow DescribeEnum(Type type) =>
        new(
            type.Namespace == typeof(Options).Namespace ? type.Name : $"{type.Namespace}.{type.Name}",
            string.Join(", ", Enum.GetNames(type).Select(name => $"`{name}`")),
            docs.Of(type)
        );

    private string Choices(KeyType value)
    {
        if (value.Type.IsPublic && !enums.Contains(value.Type))
        {
            enums.Add(value.Type);
        }

        return string.Join(", ", value.ChoiceNames.Select(word => $"`{word}`"));
    }

    private string Link(Type type)
    {
        if (!types.Contains(type))
        {
            types.Add(type);
        }

        return $"[{TitleOf(type)}](#{TitleOf(type).ToLowerInvariant()})";
    }

    private string NameOf(KeyType value, KeyAttribute rules) =>
        value switch
        {
            { Sort: ValueSort.Boolean } => "true or false",
            { Sort: ValueSort.Integer } => "whole number" + Bounds(rules),
            { Sort: ValueSort.Number } => "number" + Bounds(rules),
            { Sort: ValueSort.Choice } => Choices(value),
            { Sort: ValueSort.Text } => "text",
            { Sort: ValueSort.Json } => "JSON",
            { Sort: ValueSort.Options } => Link(value.Type),
            { Element: { } item } => (value.Sort == ValueSort.List ? "list of " : "map of ") + NameOf(item, rules),
            _ when rules.Choices is { } words => string.Join(", ", words.Select(word => $"`{word}`")),
            _ => rules.Format switch
            {
                TextFormat.Any => "string",
                TextFormat.Color => "colour",
                var format => format.ToString().ToLowerInvariant(),
            },
        };

    internal sealed record Section(
        string Title,
        string Summary,
        string Constructors,
        string? Parent,
        IReadOnlyList<Row> Rows
    );

    internal sealed record EnumRow(string Name, string Members, string Meaning);

    internal sealed record Row(string Key, string Value, string Type, string Usual, string Meaning);
}
