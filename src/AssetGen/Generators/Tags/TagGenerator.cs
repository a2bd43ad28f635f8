using System.IO.Enumeration;
using System.Text.Json;
using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Tags;

/// <summary>The files that TagCore reads from a pack's <c>tags/</c>.</summary>
internal sealed class TagGenerator(GeneratorContext context, PackView pack)
{
    private readonly DiagnosticBag diagnostics = context.Diagnostics;
    private readonly OrderedDictionary<string, Tag> tags = [];
    private readonly OrderedDictionary<string, List<Link>> links = [];
    private readonly Dictionary<TagType, TaggableIds> ids = [];

    public static void Generate(GeneratorContext context, PackView pack, IReadOnlyList<Tag> tags)
    {
        var generator = new TagGenerator(context, pack);
        foreach (var tag in tags)
        {
            generator.Declare(tag);
        }

        foreach (var (id, tag) in generator.tags)
        {
            generator.Write(id, tag);
        }

        Cycles.Report(generator.links, context.Diagnostics);
    }

    private static string NameOf(TagType type) => JsonNamingPolicy.SnakeCaseLower.ConvertName(type.ToString());

    private void Declare(Tag tag)
    {
        if (Parse(tag.Id, tag.Position) is { } id && !tags.TryAdd(id, tag))
        {
            diagnostics.ReportTwice($"the tag '{id}'", tags[id].Position, tag.Position);
        }
    }

    private void Write(string id, Tag tag)
    {
        links[id] = [];
        var own = Placed(tag, nameof(tag.Values), tag.Values)
            .SelectMany(value =>
                value.Text.StartsWith('#') ? Include(id, tag, value.Text, value.Position)
                : value.Text.AsSpan().ContainsAny('*', '?') ? Expand(tag, value.Text, value.Position)
                : Member(tag, value.Text, value.Position)
            );
        var external = Placed(tag, nameof(tag.External), tag.External)
            .Select(value => Parse(value.Text, value.Position))
            .OfType<string>()
            .Select(name => $"#{name}");
        var json = Map(("id", id), ("type", NameOf(tag.Type)), ("values", ListOrNull(own.Union(external)) ?? []));
        context.Add(PackFile.Generated(TagName.Parse(id).FilePath, json.ApplySet(tag.Set).ToBytes(), tag.Origin));
    }

    /// <summary>Searching the definition for each value would take quadratic time in a long list.</summary>
    private static IEnumerable<(string Text, SourcePosition Position)> Placed(
        Tag tag,
        string key,
        IReadOnlyList<string> values
    )
    {
        var nodes = (tag.FindGiven(key)?.Source?.Value as ListNode)?.Items;
        return values.Select(
            (text, index) => (text.Trim(), nodes?.Count == values.Count ? nodes[index].Position : tag.PositionOf(key))
        );
    }

    private string? Parse(string text, SourcePosition position)
    {
        var name = TagName.Parse(text);
        if (name.Fault is { } fault)
        {
            diagnostics.Report(
                Codes.BadId,
                position,
                $"'{text}' cannot be a tag's id: {fault}",
                "Write it as namespace:path, like gemworks:soft_metals."
            );
            return null;
        }

        return name.ToString();
    }

    private string[] Include(string id, Tag tag, string reference, SourcePosition position)
    {
        if (Parse(reference, position) is not { } target)
        {
            return [];
        }

        if (!tags.TryGetValue(target, out var other))
        {
            var samePath = $":{TagName.Parse(target).Path}";
            var meant = tags.Keys.FirstOrDefault(known => known.EndsWith(samePath, StringComparison.Ordinal))
                ?? Spelling.Nearest(target, tags.Keys, slips: 2);
            var hint = meant is null ? null : $"Did you mean '#{meant}'?";
            diagnostics.Report(Codes.MissingTag, position, $"there is no tag '{target}'", hint);
        }
        else if (other.Type != tag.Type)
        {
            diagnostics.Report(
                Codes.MixedTagTypes,
                position,
                $"'{id}' is of type {NameOf(tag.Type)}, and '{target}' of type {NameOf(other.Type)}"
            );
        }

        links[id].Add(new Link(target, position));
        return [$"#{target}"];
    }

    private string[] Expand(Tag tag, string pattern, SourcePosition position)
    {
        string[] matches = [.. IdsOf(tag.Type).Own.Where(id => FileSystemName.MatchesSimpleExpression(pattern, id))];
        if (matches is [])
        {
            diagnostics.Report(
                Codes.EmptyTagPattern,
                position,
                $"no {NameOf(tag.Type)} of the pack matches '{pattern}'"
            );
        }

        return matches;
    }

    private string[] Member(Tag tag, string id, SourcePosition position)
    {
        if (id.Length == 0 || id.Contains(':'))
        {
            diagnostics.Report(
                Codes.BadId,
                position,
                $"'{id}' is not the id of an asset",
                "To include a tag, put # in front of its id and quotes around both."
            );
        }
        else if (IdsOf(tag.Type).All is { Count: > 0 } known && !known.Contains(id))
        {
            diagnostics.Report(
                Codes.UnknownTagValue,
                position,
                $"no {NameOf(tag.Type)} '{id}' is known",
                Spelling.DidYouMean(id, known)
            );
        }

        return [id];
    }

    private TaggableIds IdsOf(TagType type) =>
        ids.TryGetValue(type, out var known) ? known : ids[type] = new TaggableIds(context, pack, type);
}
