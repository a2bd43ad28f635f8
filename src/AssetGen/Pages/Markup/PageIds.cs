using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Pages.Markup;

/// <summary>Finds, for each id of a page, a selector that matches its element and no other.</summary>
internal sealed class PageIds(DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, List<string[]>> chainsById = [];
    private readonly OrderedDictionary<
        string,
        (string[] Chain, ElementDraft Draft, Setting Id, string? RootId)
    > named = [];

    /// <summary>The client takes no <c>-</c> or <c>_</c> in an id, so <c>buy-now</c> becomes <c>BuyNow</c>.</summary>
    public static string NameFor(string id) =>
        id.Split('-', '_') is [_, _, ..] words
        && string.Concat(words.Where(word => word is not "").Select(word => char.ToUpperInvariant(word[0]) + word[1..]))
            is var name
        && UiScanner.IsName(name)
            ? name
            : id;

    public List<NamedElement> Assign(IEnumerable<ElementDraft> roots)
    {
        foreach (var root in roots)
        {
            Gather(root, [], root.Id?.Text);
        }

        List<NamedElement> elements = [];
        foreach (var (name, (chain, draft, id, rootId)) in named)
        {
            var withSameId = chainsById[id.Text];
            string[][] selectors =
            [
                [id.Text],
                [.. draft.Owners, id.Text],
                chain,
            ];
            if (
                Array.Find(selectors, path => !withSameId.Any(other => other != chain && Matches(path, other))) is
                { } sure
            )
            {
                elements.Add(
                    new(
                        name,
                        sure,
                        draft,
                        sure[0] == rootId && chain[0] == rootId && (sure.Length > 1 || chain.Length == 1)
                            ? rootId
                            : null
                    )
                );
            }
            else
            {
                diagnostics.Report(
                    Codes.BadPageId,
                    id.Position,
                    $"no selector tells this '#{id.Text}' from the one inside a template or component",
                    "Rename it."
                );
            }
        }

        return elements;
    }

    private static bool Matches(string[] selector, string[] chain)
    {
        var matched = 0;
        foreach (var id in chain.AsSpan(..^1))
        {
            matched += matched < selector.Length - 1 && selector[matched] == id ? 1 : 0;
        }

        return matched == selector.Length - 1;
    }

    private void Gather(ElementDraft draft, string[] above, string? rootId)
    {
        var chain =
            draft.Id is { } id && Claim(draft, id, [.. above, id.Text], rootId)
                ? named.GetAt(named.Count - 1).Value.Chain
                : above;
        if (draft.Id is null && draft.Setters.Count + draft.Events.Count > 0)
        {
            diagnostics.Report(
                Codes.BadPageId,
                draft.Tag.Position,
                $"<{draft.Tag.Name}> needs an id for m-set and m-on"
            );
        }

        foreach (var inner in draft.Template?.Inner.Keys ?? Enumerable.Empty<string>())
        {
            Note([.. chain, inner]);
        }

        foreach (var child in draft.Children)
        {
            Gather(child, draft.SlotOf(child) is { } slot ? [.. chain, slot] : chain, rootId);
        }
    }

    private bool Claim(ElementDraft draft, Setting id, string[] chain, string? rootId)
    {
        if (!UiScanner.IsName(id.Text))
        {
            var words = new string([.. id.Text.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' ')]);
            var proposal = Definitions.Words.ToName(words).Replace(" ", "");
            diagnostics.Report(
                Codes.BadPageId,
                id.Position,
                $"'{id.Text}' cannot be an id",
                $"Use ASCII letters and digits{(UiScanner.IsName(proposal) ? $", like '{proposal}'" : ", and start with a letter")}."
            );
            return false;
        }

        var name = string.Join(' ', [.. draft.Owners, id.Text]);
        if (!named.TryAdd(name, (chain, draft, id, rootId)))
        {
            var first = named[name].Id.Position;
            diagnostics.Report(
                Codes.BadPageId,
                id.Position,
                first == id.Position
                    ? $"the id '{id.Text}' comes twice into a page, since its component does"
                    : $"the id '{id.Text}' is used twice: here and at {first}",
                first == id.Position
                    ? "Give each use of the component an id."
                    : "Rename one of the two. An id like buy-now or buy_now is BuyNow in the game."
            );
            return false;
        }

        Note(chain);
        return true;
    }

    private void Note(string[] chain)
    {
        chainsById.TryAdd(chain[^1], []);
        chainsById[chain[^1]].Add(chain);
    }
}
