using AssetGen.Pages.Css;
using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Markup;

/// <summary>The content that CSS adds to an element: a list's bullets and numbers, <c>::before</c> and <c>::after</c>.</summary>
internal static class Markers
{
    private const double Room = 32;
    private const double Bullet = 5;

    /// <summary>Numbers the items of a list.</summary>
    public static void Add(ElementDraft list, List<Setting> settings)
    {
        var items = list.Children.FindAll(child => child.Style["display"]?.Word == "list-item" && !child.IsHidden);
        var isOrdered = list.Tag.Name == "ol";
        var step = isOrdered && Setting.Take(settings, "reversed") is not null ? -1 : 1;
        var start = CssValues.Number((isOrdered ? Setting.Take(settings, "start") : null)?.Text ?? "")
            ?? (step < 0 ? items.Count : 1);
        foreach (var (index, item) in items.Index())
        {
            start = CssValues.Number(item.Tag.Find("value")?.Value ?? "") - index * step ?? start;
            if (item.Style["list-style-type"] is { Word: not "none" } kind)
            {
                item.Box.Marker = Place(item, TextOf(kind, (long)start + index * step));
            }
        }
    }

    /// <summary>Null where there is no such part.</summary>
    public static ElementDraft? Part(ElementDraft owner, CssTarget target)
    {
        List<CssDeclaration> declarations = [.. owner.Style.Of(target)];
        if (!declarations.Exists(declaration => declaration.Name == "content"))
        {
            return null;
        }

        var style = owner.Style.Child(declarations);
        if (style["content"] is not { Word: not ("none" or "normal") } content || style.IsHidden)
        {
            return null;
        }

        var text = string.Concat(CssValues.Split(content.Value).Select(TextOf));
        var part = owner.Page.Elements.Plain(
            new("span", [], content.Declaration.Position),
            text.Trim() is "" ? "Group" : "Label",
            style
        );
        (part.Place, part.Box) = (PlacementReader.Read(style), BoxReader.Read(style));
        (part.HasSpaceBefore, part.HasSpaceAfter) = (text.StartsWith(' '), text.EndsWith(' '));
        part.Runs.AddRange(text.Trim() is "" ? [] : [new TextRun(part.Markup.Text(text.Trim(' ')), style)]);
        Backgrounds.Apply(part);
        return part;

        string TextOf(string piece)
        {
            if (piece is ['a', 't', 't', 'r', '(', .. var name, ')'])
            {
                return owner.Tag.Find(name.Trim())?.Value ?? "";
            }

            var source = new AngleSharp.Text.StringSource(piece);
            if (AngleSharp.Css.Parser.StringParser.ParseString(source) is { } written)
            {
                return written;
            }

            content.LeaveOut();
            return "";
        }
    }

    /// <summary>Null for a bullet.</summary>
    private static string? TextOf(CssReader kind, long number)
    {
        switch (kind.Word)
        {
            case "disc" or "circle" or "square":
                return null;
            case "lower-alpha" or "lower-latin" or "upper-alpha" or "upper-latin" when number is >= 1 and <= 26:
                return $"{(char)((kind.Word[0] == 'l' ? 'a' : 'A') + number - 1)}.";
            case ['u', 'r', 'l', '(', ..]:
                kind.Note("a bullet takes the place of a list's picture");
                return null;
            case not null when kind.Value is ['"' or '\'', .. var sign, _]:
                return sign.Trim();
            case not "decimal":
                kind.Note($"a list of '{kind.Word}' is numbered 1, 2, 3");
                break;
        }

        return CssValues.Spell(number) + ".";
    }

    /// <summary>The game's font is not known to have a bullet, so that is a small square.</summary>
    private static ElementDraft Place(ElementDraft item, string? text)
    {
        var marker = item.Anonymous(text is null ? "Group" : "Label");
        var (x, y, line) = (marker.Place.X, marker.Place.Y, TextStyles.LineOf(item.Style));
        var (top, left) = (item.Box.Inset(Axis.Y.Start), Axis.X.Start);
        var edge = item.Style["list-style-position"]?.Word == "inside" ? item.Box.Inset(left) + 20 : 0;
        if (edge > 0)
        {
            item.Box.Padding[left] = item.Box.Padding.GetValueOrDefault(left) + 20;
        }

        if (text is null)
        {
            (x.Fixed, y.Fixed, x.Before, y.Before) = (Bullet, Bullet, edge - 3 * Bullet, top + (line - Bullet) / 2);
            marker.Properties["Background"] = marker.Markup.Color(item.Style.TextColor.Faded(item.Style.Opacity));
            return marker;
        }

        (x.Fixed, x.Before) = (Room, edge - Room - Lines.SpaceOf(item.Style));
        y.Before = top + Math.Floor((line - TextStyles.NaturalLine(item.Style)) / 2);
        marker.Properties["Text"] = marker.Markup.Text(text);
        TextStyles.Apply(marker);
        TextStyles.Move(marker, Axis.X, Align.End);
        return marker;
    }
}
