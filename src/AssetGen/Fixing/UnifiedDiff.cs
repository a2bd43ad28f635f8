using System.Globalization;
using System.Text;
using AssetGen.Diagnostics;
using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace AssetGen.Fixing;

/// <summary>Shows changes as <c>git diff</c> does. Lines keep their own endings, so that <c>git apply</c> takes the result.</summary>
internal static class UnifiedDiff
{
    private const int ContextLines = 3;

    public static string Of(IEnumerable<FileChange> changes) => string.Concat(changes.Select(Of));

    private static string Of(FileChange change)
    {
        var (oldName, newName) = (Quoted("a/" + change.Path), Quoted("b/" + change.NewPath));
        var text = new StringBuilder($"diff --git {oldName} {newName}\n");
        if (change.NewPath != change.Path)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"rename from {Quoted(change.Path)}\nrename to {Quoted(change.NewPath)}\n"
            );
        }

        var diff = Differ.Instance.CreateDiffs(
            TextOf(change.Before),
            TextOf(change.After),
            ignoreWhiteSpace: false,
            ignoreCase: false,
            LineEndingsPreservingChunker.Instance
        );
        if (diff.DiffBlocks.Count > 0)
        {
            text.Append(CultureInfo.InvariantCulture, $"--- {oldName}\n+++ {newName}\n");
        }

        foreach (var hunk in HunksOf(diff.DiffBlocks))
        {
            AppendHunk(text, diff, hunk);
        }

        return text.ToString();
    }

    /// <summary>Git reads a path with a quote, a backslash or a control character only as a string of C.</summary>
    private static string Quoted(string path)
    {
        var escaped = string.Concat(
            path.Select(letter =>
                letter switch
                {
                    '"' or '\\' => $"\\{letter}",
                    < ' ' or '\x7F' => "\\" + Convert.ToString(letter, 8).PadLeft(3, '0'),
                    _ => letter.ToString(),
                }
            )
        );
        return escaped == path ? path : $"\"{escaped}\"";
    }

    /// <summary>A byte-order mark stays in the text, since removing it may be the whole change.</summary>
    private static string TextOf(byte[] bytes) => TextDecoding.Detect(bytes).GetString(bytes);

    private static int EndOf(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    /// <summary>Changes whose context would meet share a hunk.</summary>
    private static List<List<DiffBlock>> HunksOf(IList<DiffBlock> blocks)
    {
        List<List<DiffBlock>> hunks = [];
        foreach (var block in blocks)
        {
            if (hunks is [] || block.DeleteStartA - EndOf(hunks[^1][^1]) > 2 * ContextLines)
            {
                hunks.Add([]);
            }

            hunks[^1].Add(block);
        }

        return hunks;
    }

    private static void AppendHunk(StringBuilder text, DiffResult diff, List<DiffBlock> hunk)
    {
        var start = Math.Max(0, hunk[0].DeleteStartA - ContextLines);
        var end = Math.Min(diff.PiecesOld.Count, EndOf(hunk[^1]) + ContextLines);
        var newStart = start + hunk[0].InsertStartB - hunk[0].DeleteStartA;
        var newCount = end - start + hunk.Sum(block => block.InsertCountB - block.DeleteCountA);
        text.Append(CultureInfo.InvariantCulture, $"@@ -{start + 1},{end - start} +{newStart + 1},{newCount} @@\n");
        var next = start;
        foreach (var block in hunk)
        {
            AppendLines(' ', diff.PiecesOld, next, block.DeleteStartA);
            AppendLines('-', diff.PiecesOld, block.DeleteStartA, EndOf(block));
            AppendLines('+', diff.PiecesNew, block.InsertStartB, block.InsertStartB + block.InsertCountB);
            next = EndOf(block);
        }

        AppendLines(' ', diff.PiecesOld, next, end);

        void AppendLines(char sign, IReadOnlyList<string> lines, int from, int to)
        {
            for (var index = from; index < to; index++)
            {
                text.Append(sign).Append(lines[index]);
                text.Append(lines[index].EndsWith('\n') ? "" : "\n\\ No newline at end of file\n");
            }
        }
    }
}
