using System.Text.Json;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Editing;

/// <summary>
/// Edits a JSON or YAML text by the paths of its values, and leaves all other characters as they are. A path holds keys
/// and the indexes of lists. An edit that cannot be made sets <see cref="HasFailed"/>.
/// </summary>
internal sealed class DocumentEditor
{
    private static readonly SyntaxNode Unreadable = new(SyntaxKind.Scalar, 0, 0, []);

    private readonly SourceFile file;
    private readonly EditedText text;
    private readonly bool isYaml;

    public DocumentEditor(SourceFile file)
    {
        (this.file, text, isYaml) = (file, new(file.Text), TextEdit.IsYaml(file));
        Root = Parse();
    }

    public SyntaxNode Root { get; private set; }

    public string Text => text.Current;

    public bool HasFailed { get; private set; }

    private Layout Layout => new(Text, Root, isYaml);

    /// <summary>All edits so far. Null where one has failed, or none was made.</summary>
    public Fix? AsFix(string title, bool isSafe) =>
        HasFailed || Text == file.Text
            ? null
            : new(
                title,
                isSafe,
                [.. text.Splices.Select(splice => TextEdit.Between(file, splice.Start, splice.End, splice.NewText))]
            );

    /// <summary>A value as JSON. Null where there is none, or it is written in a way that only YAML has.</summary>
    public JsonElement? Read(string[] path)
    {
        try
        {
            return Root.Find(path) is { } value ? JsonElement.Parse(Text.AsSpan(value.Start..value.End)) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public void Remove(string[] path) =>
        Apply(FindEntry(path) is var (container, entry) ? Removal.Of(Text, Layout, container, entry) : null);

    public void Rename(string[] path, string key) =>
        Apply(
            FindEntry(path) is ({ Kind: SyntaxKind.Map }, var entry)
                ? [new(entry.Start, entry.KeyEnd, Layout.WriteKey(key))]
                : null
        );

    /// <summary>Replaces a value, or adds it at the end of its object, along with any objects on the way that are missing.</summary>
    public void Set(string[] path, JsonElement value)
    {
        if (Root.Find(path) is { } old)
        {
            Apply(old.IsBlock ? null : [Layout.Replace(old, value)]);
        }
        else if (Root.Find(path.AsSpan(..^1)) is { } holder)
        {
            Apply(holder.Kind == SyntaxKind.Map ? [Layout.Append(holder, path[^1], value)] : null);
        }
        else
        {
            Set(path[..^1], JsonElement.Parse($"{{\"{JsonEncodedText.Encode(path[^1])}\":{value.GetRawText()}}}"));
        }
    }

    /// <summary>Adds an item at the end of a list, and adds the list where it is missing.</summary>
    public void Append(string[] path, JsonElement item)
    {
        if (Root.Find(path) is { } list)
        {
            Apply(list.Kind == SyntaxKind.List ? [Layout.Append(list, key: null, item)] : null);
        }
        else
        {
            Set(path, JsonElement.Parse($"[{item.GetRawText()}]"));
        }
    }

    /// <summary>The new place must be free. Within one object the key is renamed, so the entry keeps its place.</summary>
    public void Move(string[] from, string[] to)
    {
        if (Root.Find(to) is not null)
        {
            HasFailed = true;
        }
        else if (from.AsSpan(..^1).SequenceEqual(to.AsSpan(..^1)))
        {
            Rename(from, to[^1]);
        }
        else if (Read(from) is { } value)
        {
            Set(to, value);
            Remove(from);
        }
        else
        {
            HasFailed = true;
        }
    }

    private (SyntaxNode Container, SyntaxEntry Entry)? FindEntry(string[] path) =>
        path is [_, ..] && Root.Find(path.AsSpan(..^1)) is { } container && container.Find(path[^1]) is { } entry
            ? (container, entry)
            : null;

    private void Apply(Splice[]? splices)
    {
        HasFailed |= splices is null;
        Array.ForEach(splices ?? [], text.Apply);
        Root = Parse();
    }

    private SyntaxNode Parse()
    {
        var root = isYaml ? YamlSyntax.Parse(Text) : JsonSyntax.Parse(Text);
        HasFailed |= root is null;
        return root ?? Unreadable;
    }
}
