using AssetGen.Analysis;
using AssetGen.Editing.Names;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Queries;

namespace AssetGen.Editing.Json;

/// <summary>Helps with an asset, a role or the manifest.</summary>
/// <param name="cursor">Where the author is.</param>
/// <param name="names">What the pack can name.</param>
/// <param name="path">Where the file lands in the pack.</param>
internal sealed class JsonAssistant(Cursor cursor, KnownNames names, string path) : FileAssistant(cursor, names)
{
    private readonly LooseJson loose = new(cursor.Text, cursor.Offset);

    private bool IsOnKey => loose.AtCursor is { } token && loose.EntryAtCursor?.Key == token;

    /// <summary>With the key or the value under the cursor as it is written.</summary>
    private JsonSite? Site => field ??= FindSite(blanksCursor: false);

    public override CompletionList Complete()
    {
        if (loose.AtCursor is not { } token || !token.Content.Touches(Cursor.Offset))
        {
            return CompletionList.Empty;
        }

        if (FindSite(blanksCursor: true) is not { } site)
        {
            return loose.Root is null ? CompleteRoot(token) : CompletionList.Empty;
        }

        var typed = Cursor.Text[token.Content.Start..Cursor.Offset];
        var isQuoted = token.Kind == JsonTokenKind.String;
        if (!IsOnKey)
        {
            return new ValueCompletions(site, Names, typed, token.Content)
                .List(Quote, isQuoted)
                .With(value => WithCommas(value, token, isEntry: loose.EntryAtCursor?.Key is null));
        }

        var keys = new KeyCompletions(site, Names, typed, token.Content);
        var isAlone = loose.EntryAtCursor is { HasColon: false, Value: null } && CanWriteAfter(token);
        return keys.List()
            .With(key => isAlone ? AsWholeEntry(key, token, keys.StartOfValue(key.Label)) : Quote(key))
            .With(key => WithCommas(key, token, isEntry: isAlone));

        Completion Quote(Completion item) => Strings.Quote(item, isQuoted, hasClosing: isQuoted && token.IsClosed);
    }

    public override NameAtCursor? FindName() =>
        FindReference() is { IsWritten: true, Type: not (NameTypes.Unknown or NameTypes.Word) } reference
        && loose.AtCursor is { } token
            ? new(new(reference.Type, reference.Name), token.Content)
            : null;

    public override Hover? Hover()
    {
        if (Site is not { } site || loose.AtCursor is not { } token)
        {
            return null;
        }

        var markdown = FindParameter(site)?.Describe()
            ?? (FindSubject() is { } subject ? Names.Describe(subject) : null)
            ?? (IsOnKey ? DescribeKey(site) : DescribeForm(site));
        return markdown is null ? null : new(markdown, token.Content);
    }

    public override Place? FindDefinition()
    {
        if (Site is not { } site)
        {
            return null;
        }

        if (FindParameter(site) is { } parameter)
        {
            return PlaceOf(parameter, site);
        }

        if (site is { IsFileParent: true, Asset: { IsChange: true } change } && !IsOnKey)
        {
            return Names.Locate(site.Analysis.Assets.FindOutside(change.Type.Name, change.Id));
        }

        return FindSubject() is { } subject ? Names.Locate(subject) : null;
    }

    private static string? DescribeKey(JsonSite site) =>
        site.FindSelected() is { } selected ? KeyDescriptions.OfSelector(selected)
        : site.Outer.Shape is not { } shape ? null
        : site.Typed.Listed is { } key ? KeyDescriptions.Of(shape, key, site.Analysis.Game)
        : KeyDescriptions.OfAbsent(shape, site.Typed.Key);

    private static string? DescribeForm(JsonSite site) =>
        site.FindSelected() is { } shape && site.Typed.Value.Text is { } form
            ? KeyDescriptions.OfForm(shape, form)
            : null;

    /// <summary>An empty file gets the keys of its type, each inside a new object.</summary>
    private CompletionList CompleteRoot(JsonToken token)
    {
        if (token.Range.In(Cursor.Text) != Cursor.Text.Trim() || token.Kind == JsonTokenKind.String)
        {
            return CompletionList.Empty;
        }

        var inBraces = Cursor with { Text = "{" + Cursor.Text, Offset = Cursor.Offset + 1 };
        return new JsonAssistant(inBraces, Names, path)
            .Complete()
            .With(key => key with { Replaces = token.Range, Insert = $"{{\n\t{key.Insert}\n}}" });
    }

    private bool CanWriteAfter(JsonToken token) => !Cursor.KeepsRestOfLine || token.Range.End == Cursor.Offset;

    private static Completion AsWholeEntry(Completion key, JsonToken token, string value) =>
        key with
        {
            Replaces = new(token.Content.Start, token.Range.End),
            Insert =
                (token.Kind == JsonTokenKind.String ? "" : "\"")
                + $"{Completion.EscapeForSnippet(Strings.Escape(key.Label))}\": {value}",
            IsSnippet = true,
        };

    /// <summary>
    /// Adds the commas that part an entry from its neighbours. An editor takes no second edit that touches the first, so
    /// a comma in such a place is inserted with the text.
    /// </summary>
    /// <param name="item">What is offered.</param>
    /// <param name="token">What is typed so far.</param>
    /// <param name="isEntry">Whether the offer is a whole entry, and so may need a comma after it too.</param>
    private Completion WithCommas(Completion item, JsonToken token, bool isEntry)
    {
        if (loose.MissingCommaBefore is { } before)
        {
            item =
                before == item.Replaces.Start
                    ? item with
                    {
                        Insert = "," + item.Insert,
                    }
                    : item with
                    {
                        Commas = [before],
                    };
        }

        if (!isEntry || !loose.LacksComma || !CanWriteAfter(token))
        {
            return item;
        }

        return token.Range.End == item.Replaces.End
            ? item with
            {
                Insert = item.Insert + ",",
            }
            : item with
            {
                Commas = [.. item.Commas, token.Range.End],
            };
    }

    /// <summary>A role is kept whole, since its parameters get their types from where the file uses them.</summary>
    private JsonSite? FindSite(bool blanksCursor)
    {
        var isRole = Names.Analysis.Game.AssetTypes.Of(path) is { IsNpcRole: true };
        return loose.EntryAtCursor is null
            ? null
            : JsonSite.Find(Names.Analysis, path, new(Cursor.Text, loose, keepsAll: isRole, blanksCursor));
    }

    private JsonReference? FindReference() =>
        Site is { Asset: { Json: { } json } asset } site
            ? new AssetReferences(site.Analysis)
                .Find(asset)
                .OfType<JsonReference>()
                .FirstOrDefault(found =>
                    found.IsKey == IsOnKey && json.BytesOf(found.Value) == json.BytesOf(site.Typed.Value)
                )
            : null;

    /// <summary>A plugin's key has no known type, so its string is taken for whatever the pack has of that name.</summary>
    private Subject? FindSubject() =>
        FindReference() is { Type: NameTypes.Unknown, Name: var name } ? Guess(name) : FindName()?.Subject;

    private Subject? Guess(string name)
    {
        var analysis = Names.Analysis;
        return analysis.Has(AssetFolders.Common + name) ? new(NameTypes.File, AssetFolders.Common + name)
            : analysis.Texts.Has(name) ? new(NameTypes.Text, name)
            : analysis.Assets.FindOwnOfAnyType(name) is { } asset && asset.Id == name ? new(asset.Type.Name, name)
            : null;
    }

    private RoleParameter? FindParameter(JsonSite site) =>
        IsOnKey
            ? RoleParameters.ToModify(site).FirstOrDefault(other => other.Entry.Name == site.Typed.Key)
            : RoleParameters.ToCompute(site).FirstOrDefault(own => own.Entry.Name == site.Typed.Value.Text?.Trim());

    /// <summary>The file's own parameter is looked up in the typed text, since the mended text has other offsets.</summary>
    private Place? PlaceOf(RoleParameter parameter, JsonSite site)
    {
        if (parameter.Role != site.Asset)
        {
            return Names.Locate(parameter.Role, parameter.Role.Json?.PositionOf(parameter.Entry));
        }

        return EntryOf(EntryOf(loose.Root, "Parameters")?.Value, parameter.Entry.Name)?.Key is { Range: var range }
            ? Place.InFolder(Cursor.Snapshot, Cursor.File.Between(range.Start, range.End))
            : null;

        LooseEntry? EntryOf(LooseValue? value, string key) =>
            value?.Entries?.Find(entry => entry.Key?.ValueIn(Cursor.Text) == key);
    }
}
