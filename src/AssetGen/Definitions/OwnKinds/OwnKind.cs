using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A kind of the author's own: a family of tinted items, or a template that yields ordinary definitions.</summary>
internal sealed record OwnKind : Options
{
    /// <summary>The kind's name, which becomes a top-level key.</summary>
    [Key(Required = true, Format = TextFormat.Id)]
    public string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>What the kind is, for the schema.</summary>
    public string? Description
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The path of its Scriban template; by default <c>templates/&lt;kind&gt;.yaml</c>.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Template)]
    public string? Template
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Gives one to every metal, alloy or gem, with its id, colour and fields.</summary>
    [Key(Choices = ["metals", "alloys", "gems"])]
    public IReadOnlyList<string> PartOf
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>
    /// In place of a template, the one item that each definition is. In it, <c>{id}</c> stands for the definition's id,
    /// and <c>{material}</c>, <c>{ore}</c> and <c>{dust}</c> for the items of the material that it is part of.
    /// </summary>
    [Key(Partial = true)]
    public Item? Item
    {
        get => Get<Item?>(null);
        init => Put(value);
    }

    /// <summary>The keys that its definitions take.</summary>
    public IReadOnlyDictionary<string, OwnParameter> Parameters
    {
        get => GetMap<OwnParameter>();
        init => Put(value);
    }
}

/// <summary>A key of an author's own kind.</summary>
internal sealed record OwnParameter : Options
{
    /// <summary>The sort of value. A <c>text</c> may be a map of locales.</summary>
    [Key(Shorthand = true)]
    public ParameterType Type
    {
        get => Get(ParameterType.String);
        init => Put(value);
    }

    /// <summary>Whether it takes a list of such values.</summary>
    public bool List
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>The value where a definition gives none. Without one, the key is required.</summary>
    public JsonNode? Default
    {
        get => Get<JsonNode?>(null);
        init => Put(value);
    }

    /// <summary>Whether it may be left out although it has no default.</summary>
    public bool Optional
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>The only words that a <c>string</c> may be.</summary>
    public IReadOnlyList<string> Choices
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The least number.</summary>
    public double? Min
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The greatest number.</summary>
    public double? Max
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>What the key is for, for the schema.</summary>
    public string? Description
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    public KeyType RecordKeys => KeyType.Of(List ? typeof(IReadOnlyList<>).MakeGenericType(ValueType) : ValueType);

    public KeyAttribute Rules =>
        new()
        {
            Format = Type switch
            {
                ParameterType.Color => TextFormat.Color,
                ParameterType.Id => TextFormat.Id,
                ParameterType.Ingredient => TextFormat.Ingredient,
                _ => TextFormat.Any,
            },
            Choices = Choices is [] ? null : [.. Choices],
            Min = Min ?? double.NegativeInfinity,
            Max = Max ?? double.PositiveInfinity,
        };

    private Type ValueType =>
        Type switch
        {
            ParameterType.Text => typeof(Text),
            ParameterType.Integer => typeof(int),
            ParameterType.Number => typeof(double),
            ParameterType.Boolean => typeof(bool),
            ParameterType.Json => typeof(JsonNode),
            _ => typeof(string),
        };
}

internal enum ParameterType
{
    String,
    Text,
    Integer,
    Number,
    Boolean,
    Color,
    Id,
    Ingredient,
    Json,
}
