using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Editing;
using AssetGen.Game;
using static AssetGen.Tests.Editing.EditedPack;

namespace AssetGen.Tests.Editing;

/// <summary>Accepts all that is offered at a place, each in a file of its own, and checks the pack.</summary>
public sealed class OfferedPassesCheckTests
{
    private static readonly string[] CodesOfKeys =
    [
        .. new[]
        {
            Codes.BadJson,
            Codes.UnknownAssetKey,
            Codes.RetiredKey,
            Codes.KeyTwice,
            Codes.NotAChoice,
            Codes.UnknownChoice,
            Codes.RetiredChoice,
            Codes.NearMiss,
            Codes.NotVerified,
        }.Select(code => code.Id),
    ];

    public static TheoryData<string> Targets => [.. GameVersions.All.Select(version => version.ToString())];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Every_form_and_key_of_every_type_is_one_that_the_target_has(string target)
    {
        using var pack = new EditedPack(target: target);
        var types = pack.Snapshot.Analysis.Game.AssetTypes;
        var (files, keys) = (0, 0);
        foreach (var type in types.Folders.SelectMany(folder => types.Around(folder + "A")))
        {
            var path = type.Folder + "New" + type.Extension;
            var forms = pack.Labels(path, """{ "Type": "|" }""").Select(form => $"\"Type\": \"{form}\", ");
            foreach (var start in forms.DefaultIfEmpty(""))
            {
                var offered = pack.Labels(path, $"{{ {start}| }}").Select(key => $"\"{key}\": null, ").ToList();
                pack.Write(
                    $"{type.Folder}New{files++}{type.Extension}",
                    $"{{ {start}{string.Concat(offered)}\"$Comment\": 1 }}"
                );
                keys += offered.Count;
            }
        }

        Assert.InRange(keys, 3000, int.MaxValue);
        Assert.Empty(FindingsOf(pack).Where(found => CodesOfKeys.Contains(found.Code)).SelectMany(Describe));
    }

    [Theory]
    [InlineData(Item, "{ 'Parent': | }")]
    [InlineData(Item, "{ 'Icon': | }")]
    [InlineData(Item, "{ 'Model': | }")]
    [InlineData(Item, "{ 'Consumable': | }")]
    [InlineData(Item, "{ 'Categories': [|] }")]
    [InlineData(Item, "{ 'TranslationProperties': { 'Name': | } }")]
    [InlineData(Item, "{ 'BlockType': { 'Opacity': | } }")]
    [InlineData("Server/Drops/New.json", "{ 'Container': { 'Type': 'Single', 'Item': { 'ItemId': | } } }")]
    [InlineData("Server/BlockTypeList/New.json", "{ 'Blocks': [|] }")]
    [InlineData(Role, "{ 'Type': 'Variant', 'Reference': 'Template_Beast', 'Modify': { 'Appearance': | } }")]
    [InlineData(Page, "|")]
    [InlineData(Page, "DropdownBox { DropdownE| }")]
    [InlineData(Page, "Group { LayoutMode: |; }")]
    [InlineData(Page, "Group { Background: '|'; }")]
    [InlineData(Page, "Label { Text: %|; }")]
    [InlineData(Page, "$C = '|';")]
    [InlineData(Page, "$C = '../Common.ui'; Label { Style: $C.@|; }")]
    [InlineData(Page, "$C = '../Common.ui'; Group { Padding: $C.@|; }")]
    [InlineData(Page, "$C = '../Common.ui'; $C.@Window { @Caption = 'a'; #| }")]
    public void No_offered_value_is_a_fault(string path, string marked)
    {
        marked = marked.Replace('\'', '"');
        foreach (var hasGame in new[] { true, false })
        {
            using var pack = new EditedPack(hasGame);
            var offered = pack.Complete(path, marked).Items.Where(item => item.Kind != CompletionKind.Folder).ToList();
            foreach (var (index, item) in offered.Index())
            {
                pack.Write(path.Replace("New", $"New{index}"), Accept(marked, item).Replace("|", ""));
            }

            // A finding that starts earlier, or is about what a child must write itself, is about the rest of the file.
            var column = marked.IndexOf('|');
            var atValue = FindingsOf(pack)
                .Where(found => found.File.Contains("/New") && found.Severity != Severity.Info)
                .Where(found => path == Page || (found.Column >= column && found.Code != Codes.TiedToParent.Id));

            Assert.True(offered.Count > 0 || !hasGame);
            Assert.Equal("", string.Join('\n', atValue.SelectMany(Describe)));
        }
    }

    private static IReadOnlyList<Diagnostic> FindingsOf(EditedPack pack) => PackChecker.Check(pack.Open()).ToList();

    /// <summary>The names that were not verified are listed beside one finding.</summary>
    private static IEnumerable<string> Describe(Diagnostic found) =>
        found.Code == Codes.NotVerified.Id ? found.Related.Select(name => name.Note) : [found.ToString()];
}
