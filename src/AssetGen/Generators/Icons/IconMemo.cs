using System.Collections.Concurrent;

namespace AssetGen.Generators.Icons;

/// <summary>The icons of a watch's last build, by all that went into each, so that the next draws only what changed.</summary>
internal sealed class IconMemo
{
    private ConcurrentDictionary<(IconShape, ulong), byte[]> last = new();
    private ConcurrentDictionary<(IconShape, ulong), byte[]> current = new();

    /// <summary>Forgets what the last build did not use. One that failed before drawing has used nothing, and does not count.</summary>
    public void StartBuild()
    {
        if (!current.IsEmpty)
        {
            (last, current) = (current, new());
        }
    }

    public byte[] GetOrDraw(IconShape shape, ulong content, Func<byte[]> draw) =>
        current[(shape, content)] = last.TryGetValue((shape, content), out var icon) ? icon : draw();
}
