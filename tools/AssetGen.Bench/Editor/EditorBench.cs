using System.Diagnostics;

namespace AssetGen.Bench.Editor;

/// <summary>
/// Types lines into an item, a .lang file and a page, letter by letter, and deletes each again. Completion is asked for
/// right after each keystroke, so it competes with the check as it does in an editor.
/// </summary>
internal sealed class EditorBench
{
    /// <summary>Each is typed at the start of a line. An editor closes quotes by itself, so what follows the bar is there first.</summary>
    private static readonly (string Path, int Line, string Text)[] Lines =
    [
        (SamplePack.Item, 2, "\"PlayerAnimationsId|\": \"Item\","),
        (SamplePack.Item, 15, "{ \"ItemId\": \"Game_Item_1234|\" },"),
        (SamplePack.Item, 2, "\"Texture\": \"Items/Game_12.png|\","),
        (SamplePack.Lang, 600, "items.Spare.name = Spare|\n"),
        (SamplePack.Page, 4, "Padding: (Full: @Height|);"),
    ];

    private readonly Dictionary<string, List<double>> findings = [];
    private readonly List<double> completions = [];
    private readonly List<int> offered = [];

    /// <param name="program">The tool.</param>
    /// <param name="edits">How many keystrokes to time.</param>
    /// <param name="kept">A folder that keeps the made-up pack and game for later runs; null for a temporary one.</param>
    public static void Run(string program, int edits, string? kept)
    {
        var scratch = Directory.CreateTempSubdirectory("assetgen-bench-");
        try
        {
            var folder = Path.GetFullPath(kept ?? scratch.FullName);
            var (pack, game) = (Path.Combine(folder, "pack"), Path.Combine(folder, "Assets.zip"));
            if (!File.Exists(game))
            {
                SamplePack.WritePack(pack);
                SamplePack.WriteGame(game);
            }

            var clock = Stopwatch.StartNew();
            using var session = new EditorSession(program, pack, game, scratch.CreateSubdirectory("home").FullName);
            new EditorBench().Measure(session, clock, edits);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static void Report(string name, List<double> times)
    {
        times.Sort();
        var (median, high) = (times[times.Count / 2], times[(int)Math.Ceiling(times.Count * 0.95) - 1]);
        Console.WriteLine(
            $"{name, -28} median {median, 6:0.0} ms, p95 {high, 6:0.0} ms, worst {times[^1], 6:0} ms, of {times.Count}"
        );
    }

    private static IEnumerable<Keystroke> Keystrokes()
    {
        while (true)
        {
            foreach (var (path, line, text) in Lines)
            {
                var (typed, rest) = (text.Split('|')[0], text.Split('|')[1]);
                yield return new(path, line, 0, 0, rest, Cursor: 0);
                for (var at = 0; at < typed.Length; at++)
                {
                    yield return new(path, line, at, at, typed[at..(at + 1)], Cursor: at + 1);
                }

                yield return new(path, line, 0, typed.Length + rest.TrimEnd('\n').Length, "", Cursor: 0);
            }
        }
    }

    private void Measure(EditorSession session, Stopwatch sinceStart, int edits)
    {
        Array.ForEach([SamplePack.Lang, SamplePack.Page, SamplePack.Item], session.Open);
        while (!session.IsNewest(session.Receive())) { }

        Console.WriteLine($"{"start to first findings", -28} {sinceStart.ElapsedMilliseconds} ms");
        List<string> memory = [$"{session.Memory.Now} MB when ready"];
        foreach (var (done, keystroke) in Keystrokes().Take(edits).Index())
        {
            Time(session, keystroke);
            if (done + 1 == edits || (done + 1) % 250 == 0 || done + 1 == 100)
            {
                memory.Add($"{session.Memory.Now} after {done + 1} edits");
            }
        }

        Report("keystroke to findings", [.. findings.Values.SelectMany(times => times)]);
        foreach (var (extension, times) in findings)
        {
            Report($"  in {extension}", times);
        }

        Report("completion", completions);
        Console.WriteLine($"  {offered.Count(count => count > 0)} lists had entries, {offered.Max()} at most");
        Console.WriteLine($"{"memory", -28} {string.Join(", ", memory)}, {session.Memory.Peak} at the peak");
    }

    private void Time(EditorSession session, Keystroke key)
    {
        var times = findings[Path.GetExtension(key.Path)] = findings.GetValueOrDefault(Path.GetExtension(key.Path), []);
        var clock = Stopwatch.StartNew();
        session.Edit(key.Path, key.Line, key.Start, key.End, key.Text);
        var id = session.AskForCompletion(key.Path, key.Line, key.Cursor);
        for (var awaited = 2; awaited > 0; )
        {
            var message = session.Receive();
            if (session.IsNewest(message))
            {
                times.Add(clock.Elapsed.TotalMilliseconds);
                awaited--;
            }
            else if ((int?)message["id"] == id)
            {
                completions.Add(clock.Elapsed.TotalMilliseconds);
                offered.Add(message["result"]?["items"]?.AsArray().Count ?? 0);
                awaited--;
            }
        }
    }

    private sealed record Keystroke(string Path, int Line, int Start, int End, string Text, int Cursor);
}
