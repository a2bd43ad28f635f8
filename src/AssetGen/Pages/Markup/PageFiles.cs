using System.IO.Hashing;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Packs;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Markup;

/// <summary>The files that one page names: pictures, QR codes and imports.</summary>
/// <param name="path">The page's own, in the pack.</param>
/// <param name="made">Finds pictures, and takes the QR codes.</param>
/// <param name="diagnostics">Takes faults.</param>
internal sealed class PageFiles(string path, MadeFiles made, DiagnosticBag diagnostics)
{
    public const string SourceFolder = "ui/";

    private const int DefaultBlockSize = 6;

    private readonly OrderedDictionary<string, (string Target, SourcePosition Position)> imports = [];
    private readonly HashSet<UiReference> imported = [];

    public IEnumerable<UiMember> Imports =>
        imports.Select(import => new UiMember(
            import.Key,
            new MarkupFactory(import.Value.Position).Text(UiPaths.Relative(path, import.Value.Target))
        ));

    /// <summary>Where a file under <c>ui/</c> lands in the pack.</summary>
    public static string PackPathOf(string source) => UiPaths.Folder + source[SourceFolder.Length..];

    /// <summary>The path in the pack of what a file under <c>ui/</c> names: from its own folder, or with <c>@/</c> from <c>ui/</c>.</summary>
    public static string? Resolve(UiLiteral name)
    {
        var source = name.Position.File.Path;
        return name.Text.Contains(':') || name.Text.Contains('\\') || name.Text.StartsWith('/') ? null
            : name.Text is ['@', '/', .. var rooted] ? UiPaths.Resolve(UiPaths.CommonFile, rooted)
            : UiPaths.Resolve(PackPathOf(source), name.Text);
    }

    public string? TargetOf(UiReference reference, PageScript script) =>
        reference.Import is not { } alias ? null
        : script.Imports.TryGetValue(alias, out var written) ? Resolve(written) ?? Refuse(written)
        : alias is "C" or "Common" ? UiPaths.CommonFile
        : null;

    /// <summary>Imports the files that a value refers to, under the names that the page knows them by.</summary>
    public UiValue? Qualify(UiValue? value, PageScript script)
    {
        var isResolved = true;
        var qualified = value?.Map(part =>
        {
            // A reference that came in through a variable is qualified already.
            if (part is not UiReference { Import: { } alias } reference || imported.Contains(reference))
            {
                return part;
            }

            if (TargetOf(reference, script) is not { } target)
            {
                diagnostics.Report(
                    Codes.BadPageScript,
                    part.Position,
                    $"'{alias}' is not imported",
                    $"Add <script>import {alias} from \"@/File.ui\";</script>."
                );
                isResolved = false;
                return part;
            }

            var place = script.Imports.GetValueOrDefault(alias)?.Position ?? part.Position;
            var renamed = new UiReference(Import(alias, target, place), reference.Name, part.Position)
            {
                Members = reference.Members,
            };
            imported.Add(renamed);
            return renamed;
        });
        return isResolved ? qualified : null;
    }

    /// <summary>
    /// Gives the name that the page knows a file by. A file has one, whatever the page and its components call it; it
    /// is not <paramref name="alias"/> where another file took that.
    /// </summary>
    private string Import(string alias, string target, SourcePosition position)
    {
        alias =
            target == UiPaths.CommonFile
                ? MarkupFactory.CommonAlias
                : imports.FirstOrDefault(import => import.Value.Target == target).Key ?? alias;
        while (
            (alias == MarkupFactory.CommonAlias && target != UiPaths.CommonFile)
            || (!imports.TryAdd(alias, (target, position)) && imports[alias].Target != target)
        )
        {
            alias += "2";
        }

        return alias;
    }

    /// <summary>Rewrites paths to start at the page, and imports what the finished element uses.</summary>
    public void Link(UiElement element)
    {
        foreach (var members in new[] { element.Variables, element.Properties })
        {
            for (var i = 0; i < members.Count; i++)
            {
                members[i] = UiPaths.MayHoldPath(members[i].Name)
                    ? members[i] with
                    {
                        Value = members[i].Value.Map(Rebase),
                    }
                    : members[i];
            }
        }

        var values = element.Variables.Concat(element.Properties).SelectMany(member => member.Value.WithDescendants());
        if (
            values
                .Append(element.Type)
                .FirstOrDefault(value => value is UiReference { Import: MarkupFactory.CommonAlias }) is
            { } use
        )
        {
            Import(MarkupFactory.CommonAlias, UiPaths.CommonFile, use.Position);
        }

        element.Children.ForEach(Link);
    }

    /// <summary>A group has no size of its own, so a picture's is filled in where the page gives none.</summary>
    public void SizePicture(ElementDraft draft, UiLiteral source)
    {
        if (draft.Properties.ContainsKey("Anchor") || Resolve(source) is not { } target)
        {
            return;
        }

        var plain = made.Find(target)?.PictureSize;
        if ((plain ?? made.Find(UiPaths.Doubled(target))?.PictureSize) is (> 0 and var width, > 0 and var height))
        {
            var scale = plain is null ? 2.0 : 1.0;
            (draft.Place.X.Natural, draft.Place.Y.Natural) = (width / scale, height / scale);
            draft.Place.Ratio ??= (double)width / height;
        }
    }

    public void AddQrCode(ElementDraft draft, Setting? data, Setting? blockSize)
    {
        var size = blockSize is null ? DefaultBlockSize : CssValues.Number(blockSize.Text) ?? 0;
        if (
            data?.Value is not UiLiteral { Kind: not UiLiteralKind.Key, Text.Length: > 0 }
            || Encoding.UTF8.GetByteCount(data.Text) > QrPicture.MaxBytes
        )
        {
            diagnostics.Report(
                Codes.BadPageValue,
                data?.Position ?? draft.Tag.Position,
                $"a QR code needs 'data': a text of 1 to {QrPicture.MaxBytes} bytes that is known at build time"
            );
        }
        else if (size is < 1 or > QrPicture.MaxBlockSize || !double.IsInteger(size))
        {
            diagnostics.Report(
                Codes.BadPageValue,
                blockSize?.Position ?? draft.Tag.Position,
                $"'blocksize' takes a whole number from 1 to {QrPicture.MaxBlockSize}"
            );
        }
        else
        {
            var hash = XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(data.Text), seed: (long)size);
            var target = $"{path[..^UiPaths.Extension.Length]}Qr{hash:X16}.png";
            if (made.Find(target) is null)
            {
                var picture = new QrPicture(data.Text, (int)size);
                made.Add(
                    PackFile.Picture(target, (picture.Side, picture.Side), picture.Draw, Origin.At(data.Position))
                );
            }

            draft.Properties["Background"] = draft.Markup.Text("@/" + target[UiPaths.Folder.Length..]);
        }
    }

    private UiValue Rebase(UiValue value) =>
        value is UiLiteral { Kind: UiLiteralKind.String } name && UiPaths.IsPicture(name.Text)
            ? new MarkupFactory(name.Position).Text(
                (Resolve(name) ?? Refuse(name)) is { } target ? UiPaths.Relative(path, target) : ""
            )
            : value;

    private string? Refuse(UiLiteral name)
    {
        diagnostics.Report(
            Codes.BadPageValue,
            name.Position,
            $"'{name.Text}' is not a path in the pack",
            "Put the file under ui/, and name it from this file's folder, with / between folders."
        );
        return null;
    }
}
