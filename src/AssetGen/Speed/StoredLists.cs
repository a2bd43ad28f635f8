using AssetGen.Diagnostics;

namespace AssetGen.Speed;

/// <summary>Lists and findings as the caches hold them.</summary>
internal static class StoredLists
{
    public static void WriteAll<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    public static List<T> ReadAll<T>(this BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Repeat(read, reader.ReadInt32()).Select(next => next())];

    public static void WriteFindings(this BinaryWriter writer, IReadOnlyList<Diagnostic> findings) =>
        writer.WriteAll(findings, finding => WriteFinding(writer, finding));

    public static List<Diagnostic> ReadFindings(this BinaryReader reader) => reader.ReadAll(() => ReadFinding(reader));

    private static void WriteFinding(BinaryWriter writer, Diagnostic finding)
    {
        writer.Write(finding.Code);
        writer.Write((byte)finding.Severity);
        WritePosition(writer, finding.Position, finding.Position.File.LineText(finding.Line));
        writer.Write(finding.Message);
        writer.Write(finding.Hint);
        writer.Write(finding.Cause);
        writer.WriteAll(finding.Related, place =>
        {
            WritePosition(writer, place.Position, shownLine: "");
            writer.Write(place.Note);
        });
        writer.WriteAll(finding.Fix is { } fix ? [fix] : Array.Empty<Fix>(), fix => WriteFix(writer, fix));
    }

    private static Diagnostic ReadFinding(BinaryReader reader) =>
        new(
            reader.ReadString(),
            (Severity)reader.ReadByte(),
            ReadPosition(reader),
            reader.ReadString(),
            reader.ReadString()
        )
        {
            Cause = reader.ReadString(),
            Related = reader.ReadAll(() => new RelatedPlace(ReadPosition(reader), reader.ReadString())),
            Fix = reader.ReadAll(() => ReadFix(reader)).SingleOrDefault(),
        };

    /// <summary>A stored fix is only ever reported, so it needs no more than a report shows.</summary>
    private static void WriteFix(BinaryWriter writer, Fix fix)
    {
        writer.Write(fix.Title);
        writer.Write(fix.IsSafe);
        writer.WriteAll(fix.Edits, edit =>
        {
            WritePosition(writer, edit.Start, shownLine: "");
            WritePosition(writer, edit.End, shownLine: "");
            writer.Write(edit.NewText);
        });
    }

    private static Fix ReadFix(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadBoolean(),
            reader.ReadAll(() => new TextEdit(ReadPosition(reader), ReadPosition(reader), reader.ReadString()))
        );

    private static void WritePosition(BinaryWriter writer, SourcePosition position, string shownLine)
    {
        var end = position.End;
        writer.Write(position.File.Path);
        writer.Write(shownLine);
        writer.Write(position.Line);
        writer.Write(position.Column);
        writer.Write(end.Line);
        writer.Write(end.Column);
    }

    private static SourcePosition ReadPosition(BinaryReader reader)
    {
        var (path, shownLine, line) = (reader.ReadString(), reader.ReadString(), reader.ReadInt32());
        var file = new SourceFile(path, shownLine) { FirstLine = line };
        return file.At(line, reader.ReadInt32()).To(file.At(reader.ReadInt32(), reader.ReadInt32()));
    }
}
