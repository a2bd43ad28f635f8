using System.Text;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Cli.LanguageServer.Documents;

/// <summary>One version of a file that is open in the editor. An edit gives a new one.</summary>
internal sealed class Document
{
    private const char Mark = '\uFEFF';

    private readonly byte[]? saved;

    private Document(string uri, string path, int version, string text, byte[]? saved)
    {
        (Uri, FullPath, Version, this.saved) = (uri, path, version, saved);
        HasMark = text.StartsWith(Mark);
        Source = new(path, HasMark ? text[1..] : text);
        UnsavedContent = IsSaved() ? null : Encode();
    }

    /// <summary>As the editor spells it.</summary>
    public string Uri { get; }

    public string FullPath { get; }

    public int Version { get; }

    /// <summary>The text without a byte-order mark. Offsets count in this.</summary>
    public SourceFile Source { get; }

    /// <summary>Most editors hide a byte-order mark. Where one sends it, it counts as a character of the first line.</summary>
    public bool HasMark { get; }

    /// <summary>The bytes that saving would write; null where the file on disk holds this text already.</summary>
    public byte[]? UnsavedContent { get; }

    private string WholeText => HasMark ? Mark + Source.Text : Source.Text;

    public static Document Open(OpenedDocument opened, string path) =>
        new(opened.Uri, path, opened.Version, opened.Text, ReadSaved(path));

    public Document With(IEnumerable<ContentChange> changes, int version)
    {
        var text = WholeText;
        foreach (var change in changes)
        {
            if (change.Range is not { } range)
            {
                text = change.Text;
                continue;
            }

            var lines = new SourceFile(FullPath, text);
            var (start, end) = (OffsetIn(lines, range.Start), OffsetIn(lines, range.End));
            text = string.Concat(text.AsSpan(0, Math.Min(start, end)), change.Text, text.AsSpan(Math.Max(start, end)));
        }

        return new(Uri, FullPath, version, text, saved);
    }

    public Document AfterDiskChange() => new(Uri, FullPath, Version, WholeText, ReadSaved(FullPath));

    public int OffsetOf(Position position) =>
        OffsetIn(Source, HasMark && position.Line == 0 ? new(0, position.Character - 1) : position);

    public LspRange RangeOf(int start, int end) => RangeOf(Source.AtOffset(start), Source.AtOffset(end), this);

    /// <summary>The editor's range for a stretch of any reading of a file, which is <paramref name="open"/> in the editor or closed.</summary>
    public static LspRange RangeOf(SourcePosition start, SourcePosition end, Document? open) =>
        new(PositionOf(start, open), PositionOf(end, open));

    /// <summary>The file's reader and the editor may each have kept a byte-order mark or not.</summary>
    private static Position PositionOf(SourcePosition place, Document? open)
    {
        var character = Math.Max(0, place.Column - 1);
        if (place.Line <= 1)
        {
            character += (open?.HasMark == true ? 1 : 0) - (place.File.Text.StartsWith(Mark) ? 1 : 0);
        }

        return new(Math.Max(0, place.Line - 1), Math.Max(0, character));
    }

    /// <summary>The protocol takes a character beyond the end of a line for that end.</summary>
    private static int OffsetIn(SourceFile file, Position position)
    {
        var line = Math.Clamp(position.Line, 0, int.MaxValue - 1) + 1;
        return file.OffsetOf(file.At(line, Math.Clamp(position.Character, 0, file.LineText(line).Length) + 1));
    }

    private static byte[]? ReadSaved(string path) =>
        new ProjectFolder(Path.GetDirectoryName(path), new DiagnosticBag()).Read(Path.GetFileName(path));

    /// <summary>An editor may have read a legacy code page as UTF-8.</summary>
    private bool IsSaved() =>
        saved is not null
        && (
            (TextDecoding.Decode(saved) == Source.Text && (!HasMark || HasPreamble(saved)))
            || (TextDecoding.IsLegacy(saved) && Encoding.UTF8.GetString(saved) == Source.Text)
        );

    /// <summary>Editors keep a file's byte-order mark and its form of Unicode, and the game minds both.</summary>
    private byte[] Encode() =>
        saved is not null && HasPreamble(saved)
            ? TextDecoding.Detect(saved).GetBytes(Mark + Source.Text)
            : Encoding.UTF8.GetBytes(WholeText);

    private static bool HasPreamble(byte[] bytes) =>
        bytes is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];
}
