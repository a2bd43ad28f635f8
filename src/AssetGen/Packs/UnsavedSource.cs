using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>A pack in which unsaved content stands in for some of the files.</summary>
internal sealed class UnsavedSource : PackSource
{
    private readonly PackSource saved;
    private readonly UnsavedFiles unsaved;

    public UnsavedSource(PackSource saved, UnsavedFiles unsaved)
    {
        (this.saved, this.unsaved) = (saved, unsaved);
        Litter.AddRange(saved.Litter);
        foreach (var path in unsaved.Apply("", saved.Lengths.Keys))
        {
            Lengths[path] = unsaved.TryRead(path, out var content) ? content?.Length ?? 0 : saved.Lengths[path];
        }
    }

    public override Stream OpenStream(string path) =>
        unsaved.TryRead(path, out _) ? base.OpenStream(path) : saved.OpenStream(path);

    protected override byte[] Read(string path, int length) =>
        (unsaved.TryRead(path, out var content) ? content : saved.Read(path))
        ?? throw new IOException($"'{path}' cannot be read.");
}
