using System.Text.RegularExpressions;
using AssetGen.Analysis;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Editing;
using AssetGen.Editing.Yaml;
using AssetGen.Editing.Yaml.Slots;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Editing.Yaml.Words;
using AssetGen.Game;
using AssetGen.KeyReference;

namespace AssetGen.Tests.Editing.Yaml;

/// <summary>Holds what each key is declared to name to what its documentation says and to what is generated from it.</summary>
public sealed partial class DeclaredNamesTests(EditedProject project) : IClassFixture<EditedProject>
{
    /// <summary>Many keys of every-key.yaml have this value, so a reference to it may be traced to the wrong one.</summary>
    private const string SharedName = "Zz";

    private static IEnumerable<(Type Record, Key Key)> AllKeys =>
        from type in typeof(Options).Assembly.GetTypes()
        where type.IsSubclassOf(typeof(Options)) && !type.IsAbstract
        from key in RecordKeys.Of(type).Keys
        select (type, key);

    [Fact]
    public void Every_key_that_takes_an_id_or_a_path_says_what_it_names()
    {
        var docs = new KeyDocs();

        var silent = AllKeys
            .Select(pair => pair.Key)
            .Where(key => key is { Names: [], GamePath: [], Name: not "id", Rules.Form: not GameForm.Reference })
            .Where(key =>
                key.Rules.Format is TextFormat.Id or TextFormat.Path
                || (
                    key.Rules.Format == TextFormat.Any
                    && key.Value.Single.Sort == ValueSort.String
                    && SpeaksOfIds().IsMatch(docs.Of(key.Property))
                )
            )
            .Select(key => $"{key.Property.DeclaringType?.Name}.{key.Property.Name} needs [Names(...)]");

        Assert.Empty(silent.Distinct());
    }

    [Fact]
    public void Every_declaration_leads_to_words_to_offer()
    {
        var context = new YamlContext(project.Snapshot, project.Assistant.NamesOf(project.Snapshot), new());
        NameSort[] wordless = [NameSort.Nothing, NameSort.GameKeys, NameSort.OwnParts];

        var idle =
            from pair in AllKeys
            from named in pair.Key.Names
            where pair.Key.Value.Single.Sort != ValueSort.Options || pair.Key.Value.Sort == ValueSort.Map
            where named.Target is not null || !wordless.Contains(named.Sort)
            let words = new KeyNames(context, new KeySite(pair.Record, new(), [named]))
                .OfValues(TextFormat.Any)
                .ToList()
            where
                words is []
                || (named.Target is { } type && !type.Contains('.') && context.Game.AssetTypes.Named(type) is null)
                || (named.Sort is NameSort.Variant && words[0].Complete("", default).Items is [])
            select $"{pair.Record.Name}.{pair.Key.Name}";

        Assert.Empty(idle);
    }

    /// <summary>The game calls the listed ones plain strings, which the author coins or which no asset stands behind.</summary>
    [Fact]
    public void A_key_that_says_its_place_in_the_games_file_offers_what_the_game_takes_there()
    {
        string[] coined =
        [
            "ActionStep.animation",
            "BlockGrowth.afterHarvest",
            "BlockGrowth.start",
            "BlockPlacing.onCeiling",
            "BlockPlacing.onFloor",
            "BlockPlacing.onWall",
            "Gathering.tools",
            "GrowthStage.state",
            "Item.itemSet",
            "Item.subCategory",
            "ItemAction.cooldownId",
            "PlacedBlock.group",
            "PlacedBlock.offers",
            "PlacedBlock.transitionToGroups",
            "SupportRule.face",
            "SupportRule.ownFace",
        ];
        var context = new YamlContext(project.Snapshot, project.Assistant.NamesOf(project.Snapshot), new());
        HashSet<Type> opened = [];
        List<string> silent = [];

        Walk(typeof(Item), new RecordSlot(context, typeof(Item)));

        Assert.Contains(typeof(ActionStep), opened);
        Assert.True(silent.Order().SequenceEqual(coined.Order()), string.Join(' ', silent.Order()));

        void Walk(Type record, Slot slot)
        {
            foreach (var key in opened.Add(record) ? RecordKeys.Of(record).Keys : [])
            {
                var entry = new YamlEntry(new(), new(default, key.Name), hasColon: true);
                var value = slot.Under(entry);
                if (key.Value.Single is { Sort: ValueSort.Options, Type: var inner })
                {
                    var isMap = key.Value.Sort is ValueSort.Map or ValueSort.Definitions;
                    Walk(inner, (isMap ? value?.Under(entry) : value)!);
                }
                else if (
                    key is { Names: [], Name: not "id", Rules.Format: TextFormat.Id or TextFormat.Path }
                    && !value!.Values.Concat(value.FreeKeys).Any()
                )
                {
                    silent.Add($"{record.Name}.{key.Name}");
                }
            }
        }
    }

    [Theory]
    [InlineData("tests/AssetGen.Tests/Game/every-key.yaml")]
    [InlineData("examples/everything/assetgen.yaml")]
    public void A_key_names_the_type_that_the_generated_file_names(string path)
    {
        using var built = new TestProject(File.ReadAllText(Repository.PathOf(path)));
        built.CopyFrom(Path.GetDirectoryName(Repository.PathOf(path))!);
        var snapshot = EditedProject.Open(built.Root);

        var written = snapshot
            .Analysis.References.All.Where(reference =>
                snapshot.Analysis.Game.AssetTypes.Named(reference.Type) is not null
            )
            .Where(reference =>
                reference.Place is { IsExact: true, Position.File: var file } && YamlAssistant.Serves(file.Path)
            )
            .Where(reference => reference.Name != SharedName && IsSpelledOut(reference))
            .GroupBy(reference => reference.Place.Position, reference => reference.Type)
            .ToList();
        var differing =
            from place in written
            let file = place.Key.File
            let cursor = new Cursor(snapshot, file.Path, file.Text, file.OffsetOf(place.Key.End) - 1)
            let named = project.Assistant.FindName(cursor)?.Subject.Type
            where named != NameTypes.Unknown && !place.Contains(named) && !IsLookOfRole(named, place.First())
            select $"{place.Key} is {place.First()}, not {named}: {file.LineText(place.Key.Line)}";

        Assert.True(written.Count > 20);
        Assert.False(differing.Any(), string.Join('\n', differing));
    }

    /// <summary>A merchant is given the model that has the id of its parent role.</summary>
    private static bool IsLookOfRole(string named, string written) =>
        named == AssetType.Role && written == AssetType.Model;

    /// <summary>The choice <c>material: wood</c> gives the id <c>Wood</c>, but is no id itself.</summary>
    private static bool IsSpelledOut(Reference reference) =>
        reference.Place.Position is var place
        && place
            .File.Text[place.File.OffsetOf(place)..place.File.OffsetOf(place.End)]
            .Contains(reference.Name, StringComparison.Ordinal);

    [GeneratedRegex(@"\b([Tt]he ids? of|by id)\b")]
    private static partial Regex SpeaksOfIds();
}
