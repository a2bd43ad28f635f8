using AssetGen.Diagnostics;

namespace AssetGen.Generators.Values;

/// <summary>A name in one definition for another, and where it is written.</summary>
internal readonly record struct Link(string Target, SourcePosition Position);

internal static class Cycles
{
    private const int LongestShown = 8;

    /// <summary>Reports each link that closes a cycle. The walk keeps its own stack, so no chain is too long for it.</summary>
    public static void Report(IReadOnlyDictionary<string, List<Link>> links, DiagnosticBag diagnostics)
    {
        HashSet<string> seen = [];
        Dictionary<string, int> depths = [];
        List<(string Name, int Next)> path = [];
        foreach (var start in links.Keys)
        {
            Enter(start);
            while (path is [.., var (name, next)])
            {
                if (next == links[name].Count)
                {
                    depths.Remove(name);
                    path.RemoveAt(path.Count - 1);
                    continue;
                }

                path[^1] = (name, next + 1);
                var (target, position) = links[name][next];
                if (depths.TryGetValue(target, out var depth))
                {
                    var chain = path.Skip(depth).Take(LongestShown).Select(step => step.Name);
                    var gap = path.Count - depth > LongestShown ? " -> ..." : "";
                    diagnostics.Report(
                        Codes.DependsOnItself,
                        position,
                        $"'{target}' includes itself: {string.Join(" -> ", chain)}{gap} -> {target}"
                    );
                }
                else
                {
                    Enter(target);
                }
            }
        }

        void Enter(string name)
        {
            if (links.ContainsKey(name) && seen.Add(name))
            {
                depths[name] = path.Count;
                path.Add((name, 0));
            }
        }
    }
}
