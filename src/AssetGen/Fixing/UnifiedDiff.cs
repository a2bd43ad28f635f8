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
        var text = new StringBuilder($"diff --git a/{change.Path} b/{change.NewPath}\n");
        if (change.NewPath != change.Path)
        {
            text.Append(CultureInfo.InvariantCulture, $"rename from {change.Path}\nrename to {change.NewPath}\n");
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
            text.Append(CultureInfo.InvariantCulture, $"--- a/{change.Path}\n+++ b/{change.NewPath}\n");
        }

        foreach (var hunk in HunksOf(diff.DiffBlocks))
        {
            AppendHunk(text, diff, hunk);
        }

        return text.ToString();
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
