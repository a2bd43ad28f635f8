using System.Collections;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Css;

/// <summary>A file's tags, numbered in the order in which they are written. A set of them has one bit for each.</summary>
internal sealed class TagTree
{
    private const int None = -1;

    private readonly Dictionary<HtmlTag, int> numbers = [];
    private readonly List<IElement> elements = [];
    private readonly List<int> parents = [];
    private readonly List<int> previousSiblings = [];

    public TagTree(HtmlTag root)
    {
        var document = new HtmlParser().ParseDocument("");
        document.DocumentElement.Remove();
        Add(root, None, None, document);
    }

    public int Count => elements.Count;

    public int NumberOf(HtmlTag tag) => numbers[tag];

    public BitArray Where(Func<IElement, bool> test) => new([.. elements.Select(test)]);

    /// <summary>The tags that can stand after a combinator when one of <paramref name="left"/> stands before it.</summary>
    public BitArray After(BitArray left, string combinator)
    {
        var (links, reachesFurther) = RelationOf(combinator);
        var right = new BitArray(Count);
        for (var tag = 0; tag < Count; tag++)
        {
            var link = links[tag];
            right[tag] = link != None && (left[link] || (reachesFurther && right[link]));
        }

        return right;
    }

    /// <summary>The tags that can stand before a combinator when one of <paramref name="right"/> stands after it.</summary>
    public BitArray Before(BitArray right, string combinator)
    {
        var (links, reachesFurther) = RelationOf(combinator);
        var left = new BitArray(Count);
        for (var tag = Count - 1; tag >= 0; tag--)
        {
            if (links[tag] != None && (right[tag] || (reachesFurther && left[tag])))
            {
                left[links[tag]] = true;
            }
        }

        return left;
    }

    /// <summary>The tags whose position among their siblings, counted from 1, passes a test.</summary>
    /// <param name="counted">The tags that have a position.</param>
    /// <param name="byType">Each name of a tag is counted by itself.</param>
    /// <param name="fromEnd">The last sibling has position 1.</param>
    /// <param name="test">Takes a position.</param>
    public BitArray AtPositions(BitArray counted, bool byType, bool fromEnd, Func<int, bool> test)
    {
        Dictionary<(int Parent, string Type), int> counts = [];
        var found = new BitArray(Count);
        for (var i = 0; i < Count; i++)
        {
            var tag = fromEnd ? Count - 1 - i : i;
            if (counted[tag] && parents[tag] != None)
            {
                var siblings = (parents[tag], byType ? elements[tag].LocalName : "");
                counts[siblings] = counts.GetValueOrDefault(siblings) + 1;
                found[tag] = test(counts[siblings]);
            }
        }

        return found;
    }

    /// <summary>The library refuses other names, such as <c>Common.Title</c> and <c>:padding</c>.</summary>
    private static bool IsPlain(string name) =>
        name is [not (>= '0' and <= '9' or '-'), ..]
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');

    /// <summary>Every link leads to a lower number, so one pass in order follows a whole chain of them.</summary>
    private (List<int> Links, bool ReachesFurther) RelationOf(string combinator) =>
        combinator switch
        {
            ">" => (parents, false),
            "+" => (previousSiblings, false),
            "~" => (previousSiblings, true),
            _ => (parents, true),
        };

    /// <summary>Each tag is copied into an element of the library's, which tests names and attributes on those alone.</summary>
    private void Add(HtmlTag tag, int parent, int previousSibling, IDocument document)
    {
        var element = document.CreateElement(IsPlain(tag.Name) ? tag.Name.ToLowerInvariant() : "unknown");
        foreach (var attribute in tag.Attributes.Where(attribute => IsPlain(attribute.Name)))
        {
            element.SetAttribute(attribute.Name, attribute.Value);
        }

        INode holder = parent == None ? document : elements[parent];
        holder.AppendChild(element);
        numbers[tag] = Count;
        elements.Add(element);
        parents.Add(parent);
        previousSiblings.Add(previousSibling);

        var previous = None;
        foreach (var child in tag.Children.OfType<HtmlTag>())
        {
            Add(child, numbers[tag], previous, document);
            previous = numbers[child];
        }
    }
}
