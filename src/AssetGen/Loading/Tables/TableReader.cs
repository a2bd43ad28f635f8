using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using AssetGen.Tables;

namespace AssetGen.Loading.Tables;

/// <summary>Reads a table with a row for each id and a column for each key, as the nodes that YAML would give.</summary>
internal sealed class TableReader(Table table, Headings headings, DiagnosticBag diagnostics)
{
    /// <summary>For each column, the keys that lead to its value; null for notes, and empty without a heading.</summary>
    private string[]?[] Paths => field ??= [.. table.Header.Select(PathOf)];

    public IEnumerable<Entry> ReadRows()
    {
        List<Cell> ids = [];
        foreach (
            var row in table.Rows.Where(row => row.ElementAtOrDefault(table.KeyIndex) is not { } id || !IsNote(id))
        )
        {
            var values = ValuesOf(row).ToList();
            if (row.ElementAtOrDefault(table.KeyIndex) is { Text.Length: > 0 } id)
            {
                if (table.HasValue(id, diagnostics))
                {
                    ids.Add(id);
                    yield return new Entry(id.Text.Trim(), table.PositionOf(id), Nest(values, depth: 0));
                }
            }
            else if (values is [var first, ..])
            {
                diagnostics.Report(
                    Codes.BadTable,
                    first.Cell.Position,
                    "this row has no id",
                    "Give it one, or put # in its place to make the row a note."
                );
            }
        }

        HiddenCells.Report(table, ids, table.Header.Where((_, index) => Paths[index] is [_, ..]), diagnostics);
    }

    private static bool IsNote(Cell cell) => cell.Text.StartsWith('#') && !cell.IsError;

    private string[]? PathOf(Cell heading)
    {
        if (heading.Text.Length == 0 || IsNote(heading))
        {
            return heading.Text.Length == 0 ? [] : null;
        }

        var parts = Headings.Split(heading.Text);
        if (headings.PathOf(parts) is { } path)
        {
            return path;
        }

        // A slip in a key is left for the binder to refuse.
        if (KeyHints.FindSlip(parts[0], headings.Keys) is not null)
        {
            return parts;
        }

        diagnostics.Report(
            Codes.TableNote,
            table.PositionOf(heading),
            $"'{heading.Text}' is no key, so its column is passed over",
            KeyHints.FindByLastWord(parts[0], headings.Keys) is { } meant
                ? $"Did you mean '{meant}'? Head a column of notes with #."
                : "Head a column of notes with #. One of the game's own keys is headed like set.Consumable."
        );
        return null;
    }

    private IEnumerable<Value> ValuesOf(IReadOnlyList<Cell> row)
    {
        foreach (
            var (index, cell) in row.Index().Where(cell => cell.Index != table.KeyIndex && cell.Item.Text.Length > 0)
        )
        {
            if (index >= Paths.Length || Paths[index] is [])
            {
                table.ReportStray(cell, diagnostics);
            }
            else if (Paths[index] is { } path)
            {
                yield return new Value(
                    path,
                    table.PositionOf(table.Header[index]),
                    new CellNode(cell.Text, table.Sheet.Separator, table.PositionOf(cell))
                    {
                        IsFaulty = !table.HasValue(cell, diagnostics),
                    }
                );
            }
        }
    }

    /// <summary>The column <c>ores.baseName</c> is the key <c>baseName</c> under the key <c>ores</c>.</summary>
    private MapNode Nest(List<Value> values, int depth)
    {
        List<Entry> entries = [];
        foreach (var group in values.GroupBy(value => value.Path[depth], StringComparer.OrdinalIgnoreCase))
        {
            var inner = group.Where(value => value.Path.Length > depth + 1).ToList();
            var whole = group.Except(inner).ToList();
            if (inner is [var translated, ..] && Locales.Normalize(translated.Path[depth + 1]) is not null)
            {
                // Beside name.de-DE, the column name is the English one.
                inner.InsertRange(0, whole.Select(value => value with { Path = [.. value.Path, Text.DefaultLocale] }));
                whole.Clear();
            }

            entries.AddRange(whole.Select(value => new Entry(group.Key, value.Heading, value.Cell)));
            if (inner.Count > 0)
            {
                entries.Add(new Entry(group.Key, inner[0].Heading, Nest(inner, depth + 1)));
            }
        }

        return new MapNode(entries, values.FirstOrDefault()?.Cell.Position ?? table.Sheet.File.Start);
    }

    private sealed record Value(string[] Path, SourcePosition Heading, CellNode Cell);
}
