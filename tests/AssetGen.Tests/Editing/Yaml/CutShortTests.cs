using System.Collections;
using AssetGen.Analysis;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Editing;
using AssetGen.Editing.Yaml;
using AssetGen.Workspace;
using Xunit.Abstractions;

namespace AssetGen.Tests.Editing.Yaml;

/// <summary>
/// Cuts each key, choice, id and file of a real project short, and asks for it. What is a key or an id is taken from
/// the build's own reading of the project, and not from the editor's.
/// </summary>
public sealed class CutShortTests(ITestOutputHelper output)
{
    /// <summary>An id or a file that may be the game's, and so is asked for only with the game.</summary>
    private const string Named = "name";

    [Theory]
    [InlineData("everything")]
    [InlineData("gemworks")]
    [InlineData("homestead")]
    [InlineData("own-kind")]
    [InlineData("plugin")]
    public void All_that_an_example_says_is_offered(string name) =>
        Check(Repository.PathOf("examples/" + name), game: null);

    [SharedTheory]
    [InlineData("../shared/cases/frostlands")]
    [InlineData("../shared/cases/homestead")]
    [InlineData("../shared/cases/materials")]
    [InlineData("examples/everything")]
    [InlineData("examples/gemworks")]
    [InlineData("examples/homestead")]
    [InlineData("examples/own-kind")]
    [InlineData("examples/plugin")]
    public void With_the_games_list_of_paths_its_names_are_offered_too(string path) =>
        Check(Repository.PathOf(path), SharedData.PathOf("game/paths.txt"));

    private static IEnumerable<Word> WordsOf(Options options)
    {
        foreach (var given in options.Given)
        {
            if (given.Source is not { } source || RecordKeys.Of(options.GetType()).Find(given.Name) is not { } key)
            {
                continue;
            }

            yield return new("key", source.Position, source.Key);
            var isChoice =
                key.Value.Single.Sort is ValueSort.Choice or ValueSort.Boolean || key.Rules.Choices is not null;
            var nodes = source.Value is ListNode list ? list.Items : [source.Value];
            foreach (var scalar in isChoice ? nodes.OfType<ScalarNode>() : [])
            {
                yield return new("choice", scalar.Position, scalar.Text);
            }

            foreach (var name in nodes.OfType<ScalarNode>().Select(scalar => NameIn(key, scalar)).OfType<Word>())
            {
                yield return name;
            }

            foreach (var entry in key.Name == "set" && source.Value is MapNode patch ? patch.Entries : [])
            {
                yield return new("game's key", entry.Position, entry.Key);
            }

            var inner = given.Value is IEnumerable many and not string
                ? many.OfType<Options>()
                : new[] { given.Value }.OfType<Options>();
            foreach (var word in inner.SelectMany(WordsOf))
            {
                yield return word;
            }
        }
    }

    /// <summary>Null for a name that the author coins, and for one with a placeholder or a tag in it.</summary>
    private static Word? NameIn(Key key, ScalarNode value) =>
        key.Rules.Format switch
        {
            _ when value.Text.AsSpan().ContainsAny('{', '#') => null,
            TextFormat.Item or TextFormat.Ingredient => new(Named, value.Position, Ingredient.Parse(value.Text).Id),
            _ when key.Name == "id" || key.Names is [{ Target: null, Sort: NameSort.Nothing }] => null,
            TextFormat.Id or TextFormat.Path => new(Named, value.Position, value.Text),
            _ => null,
        };

    /// <summary>A definition may leave out a file's ending, and its folder.</summary>
    private static bool Means(string label, string written) =>
        new[] { label, Path.ChangeExtension(label, null) }.Any(name =>
            ("/" + name).EndsWith("/" + written, StringComparison.OrdinalIgnoreCase)
        );

    private static IEnumerable<Word> NamesIn(Snapshot snapshot) =>
        from reference in snapshot.Analysis.References.All
        let isFile = reference.Type == NameTypes.File
        where
            isFile
                ? snapshot.Analysis.Has(reference.Name)
                : snapshot.Analysis.Assets.Find(reference.Type, reference.Name) is not null
        where reference.Place.IsExact
        select new Word(
            isFile ? "file" : "id",
            reference.Place.Position,
            isFile ? reference.Name["Common/".Length..] : reference.Name
        );

    /// <summary>Null where the word is not written there, as for a key that a shorthand stands for.</summary>
    private static int? OffsetOf(Word word)
    {
        var (file, start) = (word.Place.File, word.Place.File.OffsetOf(word.Place));
        var written = file.Text[start..Math.Max(start, file.OffsetOf(word.Place.End))].TrimEnd('"', '\'');
        var isWritten = YamlAssistant.Serves(file.Path) && written.EndsWith(word.Text, StringComparison.Ordinal);
        return isWritten ? start + written.Length - word.Text.Length : null;
    }

    private void Check(string folder, string? game)
    {
        using var project = TestProject.CopyOf(folder);
        var (snapshot, assistant) = (EditedProject.Open(project.Root, game), new Assistant());
        var declared = snapshot.Project!.Definitions;
        var ownIds = declared.Definitions.Select(definition => definition.Position).ToHashSet();
        var words = declared
            .Definitions.Concat(declared.Defaults.Values)
            .Concat(declared.OwnKinds)
            .Append(declared.Settings)
            .SelectMany(WordsOf)
            .Concat(NamesIn(snapshot))
            .Where(word => !ownIds.Contains(word.Place) && OffsetOf(word) is not null)
            .Where(word => game is not null || word.Sort != Named)
            .DistinctBy(word => word.Place.ToString())
            .ToList();

        var missed = words.FindAll(word => !IsOffered(word, keepsLine: true) || !IsOffered(word, keepsLine: false));

        foreach (var sort in words.GroupBy(word => word.Sort))
        {
            output.WriteLine($"{sort.Key}: {sort.Except(missed).Count()} of {sort.Count()}");
        }

        Assert.NotEmpty(words);
        Assert.True(missed is [], string.Join('\n', missed.Select(word => $"Missed {word}")));

        // Without the rest of its line, the word has no colon, and its brackets and quotes are left open.
        bool IsOffered(Word word, bool keepsLine)
        {
            var (file, start) = (word.Place.File, OffsetOf(word)!.Value);
            var cut = start + (word.Text.Length + 1) / 2;
            var rest = file.Text[(start + word.Text.Length)..];
            var text = file.Text[..cut] + (keepsLine ? rest : string.Concat(rest.SkipWhile(letter => letter != '\n')));
            return assistant
                .Complete(new(snapshot, file.Path, text, cut))
                .Items.Any(item => Means(item.Label, word.Text));
        }
    }

    private sealed record Word(string Sort, SourcePosition Place, string Text);
}
