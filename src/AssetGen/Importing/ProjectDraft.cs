using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Checks;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Importing;

/// <summary>A project on its way to disk. Each file of the pack is a short form, a file of <c>lang/</c>, or a copy.</summary>
internal sealed class ProjectDraft
{
    private readonly Pack pack;
    private readonly string root;
    private readonly string modId;
    private readonly bool lacksIcons;
    private readonly MovableTexts english;
    private readonly List<ShortForm> forms;
    private readonly List<PackFile> translations;

    /// <summary>Which form each line of YAML belongs to, so that an error there is laid at that one alone.</summary>
    private readonly Dictionary<(string File, int Line), ShortForm> owners = [];
    private readonly HashSet<string> written = [];
    private IReadOnlyList<Code> tolerated = [];
    private bool usesAnchors;

    public ProjectDraft(Pack pack, string name, string root)
    {
        (this.pack, this.root, modId) = (pack, root, ModIds.Of(pack, name));
        (lacksIcons, english) = (pack.Files.Any(LacksIcon), new MovableTexts(pack));
        var game = new TargetGame(GameVersions.Newest);
        var (parts, others) = (game.Parts, new AssetForms(game));
        forms =
        [
            .. pack
                .Files.Select(file =>
                    ShortForm.Of(file, modId, others, json =>
                        new ItemForm(file, json, english.ByKey, parts) { NamesIcon = lacksIcons }.Describe()
                    )
                )
                .OfType<ShortForm>(),
        ];
        translations = [.. pack.Files.Where(IsTranslation)];
        Write(".gitignore", BuiltIn.Read("templates/starter/dot-gitignore"));
        var shortened = forms.Select(form => form.File).Concat(translations).ToHashSet();
        translations.ForEach(file => Write(PathInLang(file), file.Content));
        foreach (var file in pack.Files.Where(file => !shortened.Contains(file)))
        {
            Write(PathOfCopy(file), file.Content);
        }
    }

    public ImportSummary Summary =>
        new(forms.Count + translations.Count, pack.Files.Count - forms.Count - translations.Count)
        {
            Items = pack.Files.Count(file => file.IsJsonUnder(AssetFolders.Items)),
            ShortenedItems = forms.Count(form => form.IsItem),
        };

    /// <summary>Writes the definitions as they now stand, and builds the project in memory.</summary>
    public Trial Try(BuildOptions options)
    {
        WriteDefinitions();
        var loaded = new PackWorkspace(root, options).Load();
        var built = PackGenerator.Generate(loaded);
        var findings = PackChecker.Check(Snapshot.Analyse(loaded, built));
        return new Trial(pack, built.Pack, [.. findings.ToList().Where(found => found.Severity == Severity.Error)]);
    }

    /// <summary>Tries each form and its alternatives, and keeps the one that needs the smallest <c>set</c>, with that patch.</summary>
    public void Fit(BuildOptions options)
    {
        var trial = Try(options);
        forms.ForEach(form => Patch(form, trial));
        var rounds = forms.Select(form => form.Alternatives.Count).DefaultIfEmpty().Max();
        for (var round = 0; round < rounds; round++)
        {
            List<ShortForm> best = [.. forms];
            var others = best.ConvertAll(form =>
                round < form.Alternatives.Count && form.Options["set"] is not null
                    ? form with
                    {
                        Options = form.Alternatives[round],
                    }
                    : form
            );
            if (others.SequenceEqual(best))
            {
                continue;
            }

            Use(others);
            trial = Try(options);
            var faulty = FaultyIn(trial);
            foreach (var (index, other) in others.Index().Where(other => other.Item != best[other.Index]))
            {
                if (!faulty.Contains(other) && Patch(other, trial) && IsBetter(other, best[index]))
                {
                    best[index] = other;
                }
            }

            Use(best);
        }
    }

    /// <summary>
    /// Patches anew the children that no longer give their files. A child copies its parent's states, which the parent
    /// lacked when both were first patched. False where no patch changed.
    /// </summary>
    public bool RefitChildren(Trial trial, BuildOptions options)
    {
        var stale = forms
            .Where(form => form.IsItem && form.Options["parent"] is not null && !trial.Reproduces(form.File))
            .Select(form => (Form: form, Set: form.Options["set"]))
            .ToList();
        if (stale.Count == 0)
        {
            return false;
        }

        stale.ForEach(child => child.Form.Options.Remove("set"));
        var unpatched = Try(options);
        stale.ForEach(child => Patch(child.Form, unpatched));
        return stale.Exists(child => !JsonNode.DeepEquals(child.Set, child.Form.Options["set"]));
    }

    /// <summary>The smaller <c>set</c> wins, and then the shorter definition.</summary>
    private static bool IsBetter(ShortForm other, ShortForm best)
    {
        var (size, bestSize) = (SizeOf(other), SizeOf(best));

        // A form that a patch has to undo in part would mislead whoever reads the definition.
        return (other.Options["form"] is null || size.Set == 0) && size.CompareTo(bestSize) < 0;

        static (int Set, int Whole) SizeOf(ShortForm form)
        {
            var options = (form.IsItem ? OwnKeys.Promote(form) : form).Options;
            return (options["set"]?.ToJsonString().Length ?? 0, options.ToJsonString().Length);
        }
    }

    /// <summary>Copies the files whose forms lose something, add a file or have an error. False where there are none.</summary>
    public bool DropLossy(Trial trial)
    {
        var faulty = FaultyIn(trial);

        // A section adds texts for its names where the pack has them under other keys.
        var textsDiffer =
            trial.Built.Find(LangPath.ServerFile(Text.DefaultLocale)) is { } built
            && !(pack.Find(built.Path) is { } original && trial.Reproduces(original));
        var lossy = forms.FindAll(form =>
            faulty.Contains(form)
            || !trial.Reproduces(form.File)
            || (form.IsItem && !form.IsShorter(english.ByKey))
            || (textsDiffer && form is { Kind: null, Key: "categories" })
        );
        var lostTexts =
            lossy.Count > 0
                ? []
                : translations.FindAll(file =>
                    !trial.Reproduces(file) || trial.Errors.Any(error => error.File == PathInLang(file))
                );
        forms.RemoveAll(lossy.ToHashSet().Contains);
        translations.RemoveAll(lostTexts.Contains);
        lostTexts.ForEach(file => Remove(PathInLang(file)));
        foreach (var file in lossy.Select(form => form.File).Concat(lostTexts))
        {
            Write(PathOfCopy(file), file.Content);
        }

        return lossy.Count + lostTexts.Count > 0;
    }

    /// <summary>Gives the items plainer keys and then anchors, where that builds alike. Gives the last trial that did.</summary>
    public Trial Shorten(Trial trial, BuildOptions options)
    {
        List<ShortForm> plain = [.. forms];
        var promoted = forms.ConvertAll(form => form.IsItem ? OwnKeys.Promote(form) : form);
        Use(promoted);
        var next = Try(options);
        if (!IsAlike(next))
        {
            var faulty = FaultyIn(next);
            Use(
                promoted.Zip(plain, (after, before) =>
                    next.Reproduces(after.File) && !faulty.Contains(after) ? after : before
                )
            );
            next = Try(options);
        }

        if (IsAlike(next))
        {
            trial = next;
        }
        else
        {
            Use(plain);
        }

        usesAnchors = true;
        next = Try(options);
        usesAnchors = IsAlike(next);
        return usesAnchors ? next : trial;

        bool IsAlike(Trial other) =>
            forms.TrueForAll(form => other.Reproduces(form.File)) && other.Faults.SetEquals(trial.Faults);
    }

    /// <summary>Lowers the errors that the pack came with to warnings, so that it builds as it is.</summary>
    public void Tolerate(IReadOnlyList<Code> codes)
    {
        tolerated = codes;
        WriteDefinitions();
    }

    /// <summary>Says with <c>set</c> what a trial's file lacks. False where there is no such file, or too much to say.</summary>
    private static bool Patch(ShortForm form, Trial trial) =>
        trial.Built.Find(form.File.Path) is { } built && (trial.Reproduces(form.File) || form.Patch(built));

    private static bool IsTranslation(PackFile file) =>
        LangPath.Of(file.Path) is { Prefix: LangPath.ServerPrefix, Locale: var locale }
        && Locales.Normalize(locale) == locale;

    private static string PathInLang(PackFile file) => $"lang/{LangPath.Of(file.Path)?.Locale}{LangPath.Extension}";

    private static string PathOfCopy(PackFile file) =>
        file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
            ? "public/" + file.Path[AssetFolders.Common.Length..]
            : "overlay/" + file.Path;

    private void Use(IEnumerable<ShortForm> others)
    {
        forms.Clear();
        forms.AddRange(others);
    }

    /// <summary>The forms that add a file or have an error. An item keeps a fault that it came with, as its copy would.</summary>
    private HashSet<ShortForm?> FaultyIn(Trial trial) =>
        [
            .. trial
                .Errors.Select(error => (Owner: owners.GetValueOrDefault((error.File, error.Line)), error.Code))
                .Where(error => error.Owner?.IsItem != true || Codes.Find(error.Code)?.IsFatal != false)
                .Select(error => error.Owner),
            .. trial.Added.Select(file => owners.GetValueOrDefault((file.Position.File.Path, file.Position.Line))),
        ];

    /// <summary>A build would draw the icon, and so replace the game's or hide that it is missing.</summary>
    private bool LacksIcon(PackFile file) =>
        file.IsJsonUnder(AssetFolders.Items)
        && file.ReadJson(new())?.Root.Get("Icon").Text is { } icon
        && pack.Find(AssetFolders.Common + icon) is null;

    private void WriteDefinitions()
    {
        owners.Clear();
        WriteYaml(ProjectFolder.SettingsFile, Settings().Select(line => new DraftLine(line.Text, line.Owner)));
        written.Where(path => path.StartsWith("definitions/", StringComparison.Ordinal)).ToList().ForEach(Remove);
        foreach (var (path, lines) in DefinitionFiles.Of(forms, usesAnchors))
        {
            WriteYaml(path, lines);
        }

        if (english.File is { } file && translations.Contains(file))
        {
            Write(PathInLang(file), english.Without(forms.SelectMany(form => form.MovedTexts).ToHashSet()));
        }
    }

    private IEnumerable<(string Text, ShortForm? Owner)> Settings()
    {
        yield return ($"modId: {FlowYaml.Of(modId)}", null);
        if (pack.Find(Pack.ManifestPath) is null)
        {
            yield return ("manifest: false # The pack had none.", null);
        }

        if (lacksIcons)
        {
            yield return (
                "icons: false # Some items name an icon that the pack does not have, which a build would draw.",
                null
            );
        }

        foreach (
            var form in forms
                .Where(form => form.Kind is null)
                .OrderByDescending(form => form.Key, StringComparer.Ordinal)
        )
        {
            yield return ("", null);
            yield return ($"{form.Key}:{(form.Options.Count == 0 ? " {}" : "")}", form);
            foreach (var (key, value) in form.Options)
            {
                yield return ($"  {key}: {FlowYaml.Of(value)}", form);
            }
        }

        string[] heading =
        [
            "",
            "# The pack came with these errors. Remove each line once its faults are fixed.",
            "diagnostics:",
        ];
        foreach (
            var line in tolerated.Count == 0
                ? []
                : heading.Concat(tolerated.Select(code => $"  {code.Id}: warning # {code.Title}"))
        )
        {
            yield return (line, null);
        }
    }

    private void WriteYaml(string path, IEnumerable<DraftLine> lines)
    {
        var text = new StringBuilder();
        foreach (var (index, (line, owner)) in lines.Index())
        {
            text.Append(line).Append('\n');
            if (owner is not null)
            {
                owners[(path, index + 1)] = owner;
            }
        }

        Write(path, Encoding.UTF8.GetBytes(text.ToString()));
    }

    private void Write(string path, byte[] content)
    {
        var file = new FileInfo(Path.Combine(root, path));
        file.Directory?.Create();
        File.WriteAllBytes(file.FullName, content);
        written.Add(path);
    }

    private void Remove(string path)
    {
        var file = new FileInfo(Path.Combine(root, path));
        file.Delete();
        written.Remove(path);
        if (file.Directory is { } folder && !folder.EnumerateFileSystemInfos().Any())
        {
            folder.Delete();
        }
    }
}
