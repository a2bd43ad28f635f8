using System.Collections.Concurrent;
using AssetGen.Diagnostics;

namespace AssetGen.Storage;

/// <summary>
/// Remembers what was read from disk, for a caller that opens a pack again and again. It never looks at the disk to see
/// whether that still holds, so the caller starts a new memory when a file changes. Any thread may ask.
/// </summary>
internal sealed class ReadMemory
{
    private readonly ConcurrentDictionary<string, Entry>? entries;

    public ReadMemory() => entries = [];

    private ReadMemory(ConcurrentDictionary<string, Entry>? entries) => this.entries = entries;

    /// <summary>Remembers nothing, so that a single run holds no file longer than it needs it.</summary>
    public static ReadMemory None { get; } = new(entries: null);

    public bool IsNone => entries is null;

    /// <summary>Gives what was read under this name before, and reports the faults of that reading again.</summary>
    /// <param name="name">Says what is read, such as <c>file overlay/manifest.json</c>.</param>
    /// <param name="diagnostics">Takes the faults.</param>
    /// <param name="read">Reads it for the first time.</param>
    /// <param name="basis">Whatever else the result depends on. With an unequal one, it is read anew.</param>
    public T Recall<T>(string name, DiagnosticBag diagnostics, Func<DiagnosticBag, T> read, object? basis = null)
    {
        if (entries is null)
        {
            return read(diagnostics);
        }

        if (!entries.TryGetValue(name, out var entry) || !Equals(entry.Basis, basis))
        {
            var faults = new DiagnosticBag();
            entries[name] = entry = new(read(faults), faults, basis);
        }

        diagnostics.AddAll(entry.Faults);
        return (T)entry.Value!;
    }

    /// <summary>As the other overload, for a reading that reports nothing.</summary>
    public T Recall<T>(string name, Func<T> read, object? basis = null) =>
        Recall(name, new DiagnosticBag(), _ => read(), basis);

    private sealed record Entry(object? Value, DiagnosticBag Faults, object? Basis);
}
