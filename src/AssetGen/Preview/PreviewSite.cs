using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Balance;
using AssetGen.Preview.Odds;
using AssetGen.Preview.Subjects;
using AssetGen.Queries;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Preview;

/// <summary>
/// A pack's wiki, which works from <c>file://</c>. Browsers allow no modules and no fetch there, so it has classic
/// scripts, and its data is a script too.
/// </summary>
/// <param name="snapshot">The pack.</param>
/// <param name="project">Its templates add to the built-in ones.</param>
/// <param name="showsGameArt">Whether pictures and models may be taken from the game and from other mods.</param>
internal sealed class PreviewSite(Snapshot snapshot, ProjectFolder project, bool showsGameArt)
{
    public const string StartPage = "index.html";

    public SiteMedia Media { get; } = new(snapshot.Analysis, project, showsGameArt);

    /// <summary>A project has passed its checks, so only a hand-written pack has any.</summary>
    public List<BrokenFile> Broken => field ??= IsGenerated ? [] : UnreadFiles.In(snapshot.Analysis);

    private bool IsGenerated => snapshot is { Project: not null, Existing: null };

    public Pack Create(DiagnosticBag diagnostics)
    {
        var site = new Pack();
        foreach (var (path, text) in new SiteTemplates(project, diagnostics).Create())
        {
            Add(path, Encoding.UTF8.GetBytes(text));
        }

        Add("data.js", WriteData());
        foreach (var (path, file) in Media.Files)
        {
            site.Add(file.CopyTo("files/" + path, Origin.At(file.Position)), new DiagnosticBag());
        }

        return site;

        void Add(string path, byte[] content) => site.Add(PackFile.Copied(path, content, path), diagnostics);
    }

    private byte[] WriteData()
    {
        if (!IsGenerated)
        {
            Media.DrawMissingIcons();
        }

        var wiki = new Wiki(snapshot.Analysis, Media);
        var odds = new DropOdds(wiki.Assets);
        var items = new ItemArticles(wiki);
        var benches = new BenchArticles(wiki);
        var blocks = new BlockArticles(wiki, odds);
        var creatures = new CreatureArticles(wiki, odds);
        var looks = new ItemLooks(wiki, snapshot.Project);

        // A page lists its facts in this order, and each subject may read what those before it have found.
        items.Fill();
        benches.Fill();
        blocks.Fill();
        new RecipeArticles(wiki, benches).Fill();
        new WorldArticles(wiki, blocks).Fill();
        creatures.Fill();
        new ShopArticles(wiki, creatures).Fill();
        DropArticles.Fill(wiki, odds);
        EffectArticles.Fill(wiki);
        new SetArticles(wiki).Fill();
        looks.Fill();
        Inheritance.Fill(wiki);
        new OtherReferences(wiki).Fill();
        items.FillGaps();
        return new PreviewData(wiki, new SiteTexts(snapshot.Analysis, snapshot.Project?.Texts), Broken).ToScript(
            new BalanceTables(wiki).Create(),
            new()
            {
                ["items"] = new JsonObject { ["colors"] = looks.ColorsByTexture },
                ["models"] = BlockMeshes.Of(wiki.Assets, Media),
                ["interface"] = new UiSketches(snapshot.Analysis).Draw(),
            }
        );
    }
}
