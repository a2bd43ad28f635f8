using System.Numerics;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Models;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Art;

/// <summary>Reads each model once, and holds it to each texture that an asset pairs it with.</summary>
internal sealed class ModelChecks(CheckContext context)
{
    private readonly Dictionary<string, BlockyModel?> models = [];
    private readonly HashSet<string> pairs = [];

    /// <summary>Each model with each size of texture, so that many recolourings give one finding.</summary>
    private readonly HashSet<string> fitted = [];

    public static void Check(CheckContext context)
    {
        var checks = new ModelChecks(context);
        foreach (var file in context.Files)
        {
            if (
                file.Path.EndsWith(".blockymodel", StringComparison.Ordinal)
                && file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
            )
            {
                checks.Read(file);
            }
        }

        foreach (var asset in context.Assets.All)
        {
            if (asset.Type.Name is AssetType.Item or AssetType.Model)
            {
                checks.CheckPairs(asset);
            }
        }
    }

    private void Read(PackFile file)
    {
        var isUsed = context.Media.IsUsed(file) || context.Surroundings.Has(file.Path);
        var findings = isUsed ? context.Diagnostics : new DiagnosticBag();
        var model = models[file.Path] = file.ReadModel(findings);
        if (model is null && !isUsed)
        {
            var fault = findings.ToList().First(found => found.Severity == Severity.Error);
            context.Diagnostics.Report(Codes.BrokenSpareModel, fault.Position, fault.Message, fault.Hint);
        }

        var fractional = model
            ?.AllNodes.Where(node => node.Shape is { Size: var size } && Vector3.Round(size) != size)
            .ToList();
        if (fractional is [var first, ..])
        {
            var nodes = new NameGroup(
                first.Locate?.Invoke() ?? file.Position,
                fractional.ConvertAll(node => node.Name)
            );
            context.Diagnostics.Report(
                Codes.FractionalSize,
                nodes.Position,
                $"the size of {nodes.Verb("node", "nodes")} {nodes} is not a whole number of the texture's pixels"
            );
        }
    }

    private void CheckPairs(Asset asset)
    {
        var resolved = context.Assets.Resolve(asset);
        Fit(asset, resolved["Model"].Value.Text, resolved["Texture"].Value.Text);
        var block = resolved["BlockType"];
        if (block["CustomModel"].Value.Text is { } model)
        {
            foreach (var variant in block["CustomModelTexture"].Value.Items)
            {
                Fit(asset, model, variant.Get("Texture").Text);
            }
        }

        foreach (var attachment in asset.Root.Get("DefaultAttachments").Items)
        {
            Fit(asset, attachment.Get("Model").Text, attachment.Get("Texture").Text);
        }
    }

    private void Fit(Asset asset, string? modelName, string? textureName)
    {
        if (modelName is null || textureName is null || !pairs.Add($"{modelName} {textureName}"))
        {
            return;
        }

        var (modelPath, texturePath) = (AssetFolders.Common + modelName, AssetFolders.Common + textureName);
        var (ownModel, ownTexture) = (context.Find(modelPath), context.Find(texturePath));
        if (ownModel is null && ownTexture is null)
        {
            return;
        }

        var size = ownTexture is null ? context.Surroundings.Find(texturePath)?.PictureSize : ownTexture.PictureSize;
        if (size is not var (width, height) || !fitted.Add($"{modelPath} {width} {height}"))
        {
            return;
        }

        if (models.GetValueOrDefault(modelPath) is { } model)
        {
            if (!TextureFit.Check(model, textureName, width, height, context.Diagnostics))
            {
                // One warning for a model is enough.
                models[modelPath] = null;
            }
        }
        else if (ownModel is null && context.Surroundings.Find(modelPath)?.ReadModel(new()) is { } borrowed)
        {
            FitBorrowed(asset, borrowed, modelName, textureName, (width, height));
        }
    }

    /// <summary>The model is not the author's to change, so its first fault is laid at the asset that pairs the two.</summary>
    private void FitBorrowed(Asset asset, BlockyModel model, string name, string texture, (int Width, int Height) size)
    {
        var findings = new DiagnosticBag();
        if (!TextureFit.Check(model, texture, size.Width, size.Height, findings))
        {
            context.Diagnostics.Report(
                Codes.FaceOutsideTexture,
                asset.Position,
                $"in {name}, {findings.ToList()[0].Message}"
            );
        }
    }
}
