using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Art;

/// <summary>Looks into a file when an asset first uses it, and at the end into those that no asset has named.</summary>
internal sealed class MediaChecks(CheckContext context)
{
    private const int IconSide = 64;
    private const int TextureStep = 32;
    private const string PackIcon = "icon-256.png";
    private const string Rescale = "Scale the picture to that size.";

    /// <summary>For each file, the uses that it has been checked for.</summary>
    private readonly Dictionary<PackFile, int> uses = [];
    private readonly Dictionary<string, int?> channels = [];

    public bool IsUsed(PackFile file) => uses.ContainsKey(file);

    /// <summary>Of a sound by its path from <c>Common/</c>, in the pack or outside; null where it cannot be read.</summary>
    public int? ChannelsOf(string name)
    {
        if (!channels.TryGetValue(name, out var count))
        {
            var path = AssetFolders.Common + name;
            channels[name] = count = OggHeader.ReadChannels(
                context.Find(path)?.Content ?? context.Surroundings.Read(path)
            );
        }

        return count;
    }

    /// <summary>Whether the pack has this model, by its path from <c>Common/</c>, and none of its nodes has a shape.</summary>
    public bool DrawsNothing(string? model) =>
        context.Find(AssetFolders.Common + model)?.ReadModel(new DiagnosticBag()) is { } own
        && own.AllNodes.All(node => node.Shape is null);

    public void Check(PackFile file, Traits traits)
    {
        var use = traits & (Traits.Icon | Traits.Face | Traits.Texture);
        var isKnown = uses.TryGetValue(file, out var checkedFor);
        uses[file] = checkedFor | (int)use;
        if (!isKnown && IsMedia(file.Path) && FaultOf(file) is { } fault)
        {
            Report(fault.IsTolerated ? Codes.DamagedFile : Codes.WrongFormat, file, fault);
        }

        if (((int)use & ~checkedFor) != 0 && file.Path.EndsWith(".png", StringComparison.Ordinal))
        {
            CheckSize(file, use);
        }
    }

    /// <summary>
    /// A page, a plugin or the game itself may use a file that no asset names. It may also be a mere placeholder, so
    /// content of no known format is reported only among the pages' pictures and as the pack's icon.
    /// </summary>
    public void CheckUnnamed()
    {
        foreach (var file in context.Files)
        {
            if (IsUsed(file) && IsMedia(file.Path))
            {
                continue;
            }

            var isShown = file.Path == PackIcon || file.Path.StartsWith(UiPaths.Folder, StringComparison.Ordinal);
            if (
                (isShown || AssetFolders.IsLoaded(file.Path))
                && FaultOf(file) is { } fault
                && (isShown || fault.IsRecognised)
                && !IsReadAsJson(file.Path)
            )
            {
                Report(Codes.DamagedFile, file, fault);
            }
        }
    }

    private static bool IsMedia(string path) => Path.GetExtension(path.AsSpan()) is ".png" or ".ogg";

    /// <summary>A picture that the build draws is sound, and a large file of another kind is no pointer, so neither is read.</summary>
    private static MediaFault? FaultOf(PackFile file) =>
        file.IsDrawn || (file.Weight > LfsPointer.MostBytes && !IsMedia(file.Path))
            ? null
            : MediaFault.Of(file.Path, file.Content);

    /// <summary>The reader of JSON reports a pointer itself.</summary>
    private bool IsReadAsJson(string path) =>
        context.Types.Of(path) is not null || Path.GetExtension(path) is ".blockymodel" or ".blockyanim";

    private void Report(Code code, PackFile file, MediaFault fault) =>
        context.Diagnostics.Report(code, file.Position, $"{file.Path} {fault.Text}", fault.Cure);

    /// <summary>A block that is drawn as a model, or not at all, may still list the faces that it would have as a cube.</summary>
    private bool MayBeOnCube(PackFile picture) =>
        context
            .Analysis.References.To(NameTypes.File, picture.Path)
            .Any(use => use.From.Asset is { } asset && MayDrawCube(asset));

    private bool MayDrawCube(Asset asset)
    {
        var block = context.Assets.Resolve(asset)[AssetType.Block];
        return !DrawsNoCube(block["DrawType"].Value.Text)
            || block["State"]
                ["Definitions"]
                .Value.Properties.Any(state => state.Value.Get("DrawType").Text is { } own && !DrawsNoCube(own));

        static bool DrawsNoCube(string? drawType) => drawType?.ToUpperInvariant() is "MODEL" or "EMPTY";
    }

    private void CheckSize(PackFile file, Traits use)
    {
        if (file.PictureSize is not var (width, height))
        {
            return;
        }

        var (wanted, cure) = use switch
        {
            Traits.Icon when width != IconSide || height != IconSide => ("an item's icon is 64x64", Rescale),
            Traits.Face when (width != TextureStep || height != TextureStep) && MayBeOnCube(file) => (
                "a cube's face is 32x32",
                Rescale
            ),
            Traits.Texture when !IsInSteps(width) || !IsInSteps(height) => (
                "a texture's sides are multiples of 32",
                null
            ),
            _ => default((string?, string?)),
        };
        if (wanted is not null)
        {
            context.Diagnostics.Report(
                Codes.WrongPictureSize,
                file.Position,
                $"{file.Path} is {width}x{height}, but {wanted}",
                cure
            );
        }

        static bool IsInSteps(int side) => side > 0 && side % TextureStep == 0;
    }
}
