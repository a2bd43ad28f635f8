using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Editing.Json;

/// <summary>The entry at the cursor, with its type.</summary>
/// <param name="Analysis">The rest of the pack.</param>
/// <param name="Asset">The file as it is typed now; null for the manifest.</param>
/// <param name="Typed">The entry's value. The cursor may be on its key.</param>
/// <param name="Outer">The object or the list that holds it.</param>
internal sealed record JsonSite(PackAnalysis Analysis, Asset? Asset, TypedValue Typed, TypedValue Outer)
{
    private const string ManifestShape = "Manifest";

    public bool IsInRole => Asset is { Type.IsNpcRole: true };

    public bool IsFileParent => Asset is not null && Typed is { Key: AssetCatalogue.ParentKey, Depth: 1 };

    /// <summary>Null where the cursor is outside the file's object, or in one of the game's comments.</summary>
    /// <param name="analysis">The rest of the pack.</param>
    /// <param name="path">In the pack. It is that of an asset or of the manifest.</param>
    /// <param name="mended">The file's text.</param>
    public static JsonSite? Find(PackAnalysis analysis, string path, MendedJson mended)
    {
        if (JsonFile.Read(path, mended.Bytes, new DiagnosticBag()) is not { } json)
        {
            return null;
        }

        var type = analysis.Game.AssetTypes.Of(path);
        var shape = type?.Name ?? ManifestShape;
        var root = new ValueTyper(analysis.Assets).Type(new(shape, json.Root, analysis.Assets.Shapes[shape]));
        var typed = root.At(json, mended.EndOfEntry - 1);
        var asset = type is null ? null : new Asset(type, PackFile.Copied(path, mended.Bytes, path), json);
        return typed.Outer is { } outer && json.BytesOf(typed.Value).End == mended.EndOfEntry
            ? new(analysis, asset, typed, outer)
            : null;
    }

    /// <summary>The types that remain once alternatives and other names for a type are opened.</summary>
    public static IEnumerable<JsonType> AlternativesOf(JsonType type) =>
        type switch
        {
            EitherType either => either.Choices.SelectMany(AlternativesOf),
            NamedType { Shape.Alias: { } alias } => AlternativesOf(alias),
            NamedType { Shape: { Selector: not null } shape }
                when shape.Forms.GetValueOrDefault(NamedShape.DefaultForm) is { } usual =>
            [
                type,
                .. AlternativesOf(usual).Where(other => other is not NamedType),
            ],
            _ => [type],
        };

    /// <summary>
    /// The shapes of the object around the cursor, from the declared one to that of the form that it has. Where the
    /// place takes several sorts of object, there is a chain for each that has all the keys which are written so far.
    /// </summary>
    public List<List<NamedShape>> FindShapeChains()
    {
        // Under a parent that cannot be seen, an object has no type until it names its form, so that must be offered.
        var declared = Outer.Listed is { IsDisputed: true } guessed ? guessed.Type : Outer.Declared;
        var written = Outer.Inner.Where(entry => entry != Typed).Select(entry => entry.Key).ToList();
        var chains = AlternativesOf(declared).OfType<NamedType>().Select(named => ChainOf(named.Shape)).ToList();
        var fitting = chains.FindAll(chain => written.TrueForAll(key => chain.Exists(shape => Has(shape, key))));
        return fitting is not [] ? fitting
            : Outer is { Type: NamedType chosen, Fits: true } ? [ChainOf(chosen.Shape)]
            : chains;

        static bool Has(NamedShape shape, string key) => shape.Selector == key || shape.Keys.ContainsKey(key);
    }

    /// <summary>The shape whose form the entry's key chooses; null for any other key.</summary>
    public NamedShape? FindSelected() =>
        Outer is { Type: NamedType named, Fits: true }
            ? ChainOf(named.Shape).Find(shape => shape.Selector == Typed.Key)
            : null;

    /// <summary>What a string may be here. Unlike the shapes, this knows a role's parameters and <c>references.tsv</c>.</summary>
    public List<JsonType> FindValueTypes()
    {
        if (Asset is null)
        {
            return [.. AlternativesOf(Typed.Declared)];
        }

        var references = new AssetReferences(Analysis);
        var known = references.TypeOfString(Asset, Typed);
        return
        [
            .. AlternativesOf(known == Typed.Type ? Typed.Declared : known)
                .Select(type => type is StringType ? TypeNamedBy(references.NamingKeyOf(Typed)) ?? type : type),
        ];
    }

    private static JsonType? TypeNamedBy(NamingKey? key) =>
        key?.Names switch
        {
            null => null,
            NameTypes.Text => JsonType.TextKey,
            var type => new IdType(type),
        };

    private List<NamedShape> ChainOf(NamedShape declared)
    {
        var typer = new ValueTyper(Analysis.Assets);
        List<NamedShape> chain = [declared];
        while (
            chain.Count <= ValueTyper.MostSelectors
            && chain[^1].Selector is { } selector
            && typer.ChooseForm(Outer, chain[^1], selector) is { } form
        )
        {
            chain.Add(form);
        }

        return chain;
    }
}
