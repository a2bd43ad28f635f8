using System.Text;
using AssetGen.Imaging;

namespace AssetGen.Art;

/// <summary>A folder of models and pictures, each named by its path without the extension.</summary>
internal sealed class ArtFolder(string root)
{
    public void Save(string name, Canvas canvas) => Save(name, canvas.Picture);

    public void Save(string name, Picture picture) => Write(name + ".png", Png.Encode(picture));

    /// <summary>A model at 32 units a block.</summary>
    public void SaveProp(string name, params IEnumerable<ModelNode> nodes) => SaveModel(name, "prop", nodes);

    /// <summary>A model at 64 units a block, to be held or worn.</summary>
    public void SaveAttachment(string name, params IEnumerable<ModelNode> nodes) => SaveModel(name, "character", nodes);

    private void SaveModel(string name, string format, IEnumerable<ModelNode> nodes) =>
        Write(name + ".blockymodel", Encoding.UTF8.GetBytes(ModelWriter.Write(format, nodes)));

    private void Write(string file, byte[] bytes)
    {
        var path = Path.Combine(root, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
    }
}
