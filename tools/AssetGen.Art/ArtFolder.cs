using System.Text;
using AssetGen.Imaging;

namespace AssetGen.Art;

/// <summary>Saves models and pictures, each named by its path without the extension, and keeps them for a look.</summary>
internal sealed class ArtFolder(string root)
{
    private readonly Dictionary<string, Picture> pictures = [];
    private readonly Dictionary<string, BlockyModel> models = [];

    public IReadOnlyDictionary<string, Picture> Pictures => pictures;

    public IReadOnlyDictionary<string, BlockyModel> Models => models;

    public void Save(string name, Canvas canvas) => Save(name, canvas.Picture);

    public void Save(string name, Picture picture)
    {
        pictures.Add(name, picture);

        // A change to the encoder must not rewrite every picture in the repository.
        var path = Path.Combine(root, name + ".png");
        var isUnchanged =
            File.Exists(path)
            && Png.TryDecode(File.ReadAllBytes(path), out var saved, out _)
            && saved.Width == picture.Width
            && saved.Pixels.SequenceEqual(picture.Pixels);
        if (!isUnchanged)
        {
            Write(name + ".png", Png.Encode(picture));
        }
    }

    /// <summary>A model at 32 units a block.</summary>
    public void SaveProp(string name, params IEnumerable<ModelNode> nodes) => SaveModel(name, "prop", new([.. nodes]));

    /// <summary>A model at 64 units a block, to be held or worn, with its three pictures.</summary>
    public void SaveGear(string name, Workpiece piece, params IEnumerable<ModelNode> nodes)
    {
        SavePiece($"gear/{name}", "character", piece, nodes);
        Save($"gear/{name.ToLowerInvariant()}-trim", piece.Trim);
    }

    /// <summary>As <see cref="SaveGear"/>, with pictures that are only as high as its parts need.</summary>
    public void SaveFittedGear(string name, Func<Workpiece, ModelNode[]> build)
    {
        var trial = new Workpiece(64, 256);
        build(trial);
        var piece = new Workpiece(64, trial.UsedHeight);
        SaveGear(name, piece, build(piece));
    }

    /// <summary>A model with two pictures of its own, which take its name.</summary>
    public void SavePiece(string name, string format, Workpiece piece, params IEnumerable<ModelNode> nodes)
    {
        SaveModel(name, format, new([.. nodes]));
        SaveTextures(name.ToLowerInvariant(), piece);
    }

    public void SaveTextures(string name, Workpiece piece)
    {
        Save($"{name}-mask-base", piece.Mask);
        Save($"{name}-details", piece.Details);
    }

    private void SaveModel(string name, string format, BlockyModel model)
    {
        models.Add(name, model);
        Write(name + ".blockymodel", Encoding.UTF8.GetBytes(ModelWriter.Write(format, model.Nodes)));
    }

    private void Write(string file, byte[] bytes)
    {
        var path = Path.Combine(root, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
    }
}
