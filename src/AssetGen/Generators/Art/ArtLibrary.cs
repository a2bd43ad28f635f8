using AssetGen.Diagnostics;
using AssetGen.Formats.Models;
using AssetGen.Game;
using AssetGen.Imaging;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Art;

/// <summary>Masks and models, the author's or the built-in ones. Each is read once, however many items use it.</summary>
internal sealed class ArtLibrary(GeneratorContext context)
{
    public const string ModelExtension = ".blockymodel";

    public const string GamePrefix = "game:";

    private readonly Dictionary<string, (Picture? Picture, string? Fault)> textures = [];
    private readonly OrderedDictionary<string, PackFile> added = [];
    private readonly Dictionary<string, string?> models = [];
    private readonly Dictionary<string, TintedPicture> tinted = [];
    private readonly HashSet<string> missingModels = [];

    public SourcePictures Sources { get; } = new(context.Folder);

    /// <summary>How each tinted texture is drawn, by its path under <c>Common/</c>.</summary>
    public IReadOnlyDictionary<string, TintedPicture> Tinted => tinted;

    /// <summary>A picture's path under <c>Common/</c>, whether or not the author wrote its start and its extension.</summary>
    public static string CommonPicture(string path) => FileNames.WithExtension(UnderCommon(path), ".png");

    /// <summary>For a picture that the game takes from one folder alone, which the author may leave out.</summary>
    public static string PictureIn(string folder, string path) => folder + WithoutPrefix(CommonPicture(path), folder);

    /// <summary>An author may name a file where it lies in the project, or in the pack.</summary>
    public static string UnderCommon(string path) =>
        path.Split('/') switch
        {
            ["dist" or "overlay", "Common", _, ..] parts => string.Join('/', parts[2..]),
            ["dist" or "public" or "Common", _, ..] parts => string.Join('/', parts[1..]),
            _ => path,
        };

    /// <summary>Null after a fault is reported at <paramref name="use"/>.</summary>
    public Picture? ReadPicture(string path, SourcePosition use, Func<string?>? hintIfMissing = null)
    {
        path = WithoutPrefix(path.Replace('\\', '/'), "./");
        var (picture, fault) = Sources.Open(path);
        if (fault is not null)
        {
            context.Diagnostics.Report(Codes.BrokenPicture, use, $"'{path}' {fault}");
        }
        else if (picture is null)
        {
            var hint = hintIfMissing?.Invoke() ?? Spelling.DidYouMean(path, context.Folder.ListWithBuiltIn("assets"));
            context.Diagnostics.Report(Codes.MissingAsset, use, $"there is no file '{path}'", hint);
        }

        return picture;
    }

    /// <summary>A mask of the project's, or for <c>game:</c> one of the game's textures. Null after a fault is reported.</summary>
    public Picture? ReadMask(string mask, TintMode mode, SourcePosition use) =>
        mask.StartsWith(GamePrefix, StringComparison.OrdinalIgnoreCase)
            ? ReadTexture(CommonPicture(mask[GamePrefix.Length..].Trim().Replace('\\', '/')), mode, use)
            : ReadPicture(mask, use);

    /// <summary>A finished texture under <c>Common/</c>, as a mask. Null after a fault is reported.</summary>
    public Picture? ReadTexture(string path, TintMode mode, SourcePosition use)
    {
        if (!textures.TryGetValue(path, out var known) && Need(path, use) is { } file)
        {
            _ = Png.TryOpen(() => file.Content, Limits.KeptBytes, out known.Picture, out known.Fault);
            textures[path] = known;
        }

        if (known.Fault is not null)
        {
            context.Diagnostics.Report(Codes.BrokenPicture, use, $"'{path}' {known.Fault}");
        }

        return mode == TintMode.Full && known.Picture is { } picture ? TextureMask.Of(picture) : known.Picture;
    }

    /// <summary>A model under <c>Common/</c>. Null after a fault is reported.</summary>
    public BlockyModel? ReadModel(string path, SourcePosition use)
    {
        var file = missingModels.Contains(path) ? null : Need(path, use);
        var model = file is null ? null : Parse(file);
        if (file is not null && model is null)
        {
            context.Diagnostics.Report(
                Codes.BadHitbox,
                use,
                $"no hitbox can follow '{path}', which is broken",
                "Export the model again, or give 'hitbox' as boxes."
            );
        }

        return model;
    }

    /// <summary>Whatever needs the model at <paramref name="path"/> then adds no finding of its own.</summary>
    public void ReportMissingModel(string path, string? name, SourcePosition use, string? hint)
    {
        missingModels.Add(path);
        context.Diagnostics.Report(Codes.MissingAsset, use, $"there is no model '{name}'", hint);
    }

    /// <summary>For a model that need not exist.</summary>
    public BlockyModel? FindModel(string path) => Find(path) is { } file ? Parse(file) : null;

    /// <summary>For a picture that need not exist.</summary>
    public Picture? FindPicture(string path) => Sources.Open(path).Picture;

    /// <summary>Adds a picture at a path under <c>Common/</c>.</summary>
    public void AddTinted(string path, Picture mask, Tint tint, Origin origin) =>
        AddTinted(path, new TintedPicture(mask, tint, null), origin);

    public void AddTinted(string path, TintedPicture picture, Origin origin)
    {
        var mask = picture.Mask;
        if (
            Add(
                PackFile.Picture(
                    AssetFolders.Common + path,
                    (mask.Width, mask.Height),
                    new Drawing(picture.Hash, mask.Weight, () => Png.Encode(picture.Draw())),
                    origin
                )
            )
        )
        {
            tinted[path] = picture;
        }
    }

    /// <summary>Adds a picture or a model that later definitions can name.</summary>
    public bool Add(PackFile file) => context.Add(file) && added.TryAdd(file.Path, file);

    /// <summary>A file under <c>Common/</c> that the author wrote out, or that was added here.</summary>
    public PackFile? FindOwn(string path) =>
        context.Authored.Find(AssetFolders.Common + path)
        ?? (added.TryGetValue(AssetFolders.Common + path, out var file) ? file : null);

    /// <summary>A file under <c>Common/</c>: the pack's own, or else the game's or another mod's.</summary>
    public PackFile? Find(string path) => FindOwn(path) ?? context.Surroundings.Find(AssetFolders.Common + path);

    /// <summary>Copies a model into the pack, once, and gives its path under <c>Common/</c>; null where there is none.</summary>
    public string? UseModel(string source, Origin origin)
    {
        if (!models.TryGetValue(source, out var path))
        {
            var own = context.Folder.Read(source);
            if ((own ?? BuiltIn.Find(source)) is { } content)
            {
                // The game has folders such as Resources/Materials, which a modId can match; it has no Models in any.
                path = $"Resources/{context.ModId}/Models/{Path.GetFileName(source)}";
                var target = AssetFolders.Common + path;
                Add(own is null ? PackFile.Generated(target, content, origin) : PackFile.Copied(target, own, source));
            }

            models[source] = path;
        }

        return path;
    }

    private static BlockyModel? Parse(PackFile file) => file.ReadModel(new DiagnosticBag());

    private static string WithoutPrefix(string path, string prefix) =>
        path.StartsWith(prefix, StringComparison.Ordinal) ? path[prefix.Length..] : path;

    /// <summary>As <see cref="Find"/>, but null only after a fault is reported.</summary>
    private PackFile? Need(string path, SourcePosition use)
    {
        var file = Find(path);
        if (file is null)
        {
            var alike = context
                .Authored.Files.Select(own => own.Path)
                .Concat(added.Keys)
                .Concat(context.Surroundings.Neighbours.SelectMany(neighbour => neighbour.Paths))
                .Where(other =>
                    other.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
                    && Path.GetExtension(other) == Path.GetExtension(path)
                )
                .Select(other => other[AssetFolders.Common.Length..]);
            var isListed = context.Surroundings.Has(AssetFolders.Common + path);
            var otherwise = isListed ? null : $"If it is yours, put it at public/{path}.";
            GameFiles.ReportMissing(context, "file", path, isListed, alike, use, otherwise);
        }

        return file;
    }
}
