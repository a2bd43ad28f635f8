using System.Runtime.InteropServices;

namespace AssetGen.Formats.Ui;

/// <summary>The elements that are being made inside one another. It tells when their nesting would never end.</summary>
internal sealed class UiNesting
{
    private readonly List<UiElement> open = [];

    /// <summary>Each cycle is followed once, since a template that holds itself twice would double at every level.</summary>
    private readonly Dictionary<UiElement, List<UiReference>> cycles = [];

    public void Enter(UiElement element) => open.Add(element);

    public void Leave() => open.RemoveAt(open.Count - 1);

    public void Clear() => cycles.Clear();

    /// <summary>The templates by which an element that is about to be made contains itself; empty if it does not.</summary>
    public IReadOnlyList<UiReference> CycleAt(UiElement element)
    {
        if (cycles.TryGetValue(element, out var known))
        {
            return known;
        }

        if (element.Type is not UiReference || open.LastIndexOf(element) is not (>= 0 and var previous))
        {
            return [];
        }

        // An element may rightly come again inside itself, where a parameter gives it another template. The nesting is
        // endless only once the same round of elements has repeated.
        var round = open[previous..];
        return CollectionsMarshal.AsSpan(open)[..previous].EndsWith(CollectionsMarshal.AsSpan(round))
            ? cycles[element] = [.. round.Select(step => step.Type).OfType<UiReference>()]
            : [];
    }
}
