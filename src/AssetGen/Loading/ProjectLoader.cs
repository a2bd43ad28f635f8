using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using AssetGen.Loading.CSharp;
using AssetGen.Loading.OwnKinds;
using AssetGen.Loading.Tables;
using AssetGen.Loading.Yaml;
using AssetGen.Storage;
using AssetGen.Tables;

namespace AssetGen.Loading;

/// <summary>The first step: a project's files become definitions.</summary>
internal sealed class ProjectLoader(ProjectFolder project, DiagnosticBag diagnostics)
{
    private readonly Declarations declarations = new(diagnostics);

    /// <summary>An IDE's own output, under bin or obj, holds no definitions.</summary>
    private readonly IReadOnlyList<string> paths =
    [
        ProjectFolder.SettingsFile,
        .. project.List("definitions").Where(path => path.Split('/') is not [_, "bin" or "obj", ..]),
    ];

    private bool RunsCode { get; init; } = true;

    /// <param name="project">The project's folder.</param>
    /// <param name="diagnostics">Takes the faults.</param>
    /// <param name="declared">What a program has declared, which counts as one more file.</param>
    /// <param name="runsCode">False to leave out what the project's C# would declare.</param>
    public static DefinitionSet Load(
        ProjectFolder project,
        DiagnosticBag diagnostics,
        PackBuilder? declared = null,
        bool runsCode = true
    ) => new ProjectLoader(project, diagnostics) { RunsCode = runsCode }.Load(declared);

    /// <summary>Reads YAML alone, and so runs nothing.</summary>
    public static IReadOnlyList<OwnKind> LoadOwnKinds(ProjectFolder project, DiagnosticBag diagnostics)
    {
        var loader = new ProjectLoader(project, diagnostics);
        loader.ReadYaml();
        return OwnKindReader.Read(loader.declarations, diagnostics);
    }

    /// <summary>The settings that YAML alone gives, so nothing is run. Their faults are left to a full load.</summary>
    public static PackSettings PeekSettings(ProjectFolder project)
    {
        var ignored = new DiagnosticBag();
        var loader = new ProjectLoader(project.ReportingTo(ignored), ignored);
        loader.ReadYaml();
        return loader.declarations.BindSettings();
    }

    /// <summary>Whether loading the project would run C#.</summary>
    public static bool HasCode(ProjectFolder project) =>
        new ProjectLoader(project, new DiagnosticBag()).paths.Any(IsCode);

    /// <summary>A hash of what the project's C# declares today, without the work of binding it.</summary>
    public static ulong? RunCode(ProjectFolder project, DiagnosticBag diagnostics)
    {
        var loader = new ProjectLoader(project, diagnostics);
        loader.ReadYaml();
        var ownKinds = OwnKindReader.Read(loader.declarations, diagnostics);
        loader.ReadTables(ownKinds);
        loader.RunCode(ownKinds);
        return project.Inputs.Code;
    }

    public static bool IsRead(string path) => IsYaml(path) || IsTable(path) || IsCode(path);

    private static bool IsYaml(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    private static bool IsTable(string path) => TableFiles.IsText(path) || TableFiles.IsWorkbook(path);

    private static bool IsCode(string path) => Path.GetExtension(path).ToUpperInvariant() is ".CS";

    private DefinitionSet Load(PackBuilder? declared)
    {
        var allRead = ReadYaml();
        declarations.Add(declared is null ? [] : [declared.Document]);
        var ownKinds = OwnKindReader.Read(declarations, diagnostics);
        string[] ownNames = [.. ownKinds.Select(kind => kind.Id)];
        var tables = ReadTables(ownKinds);
        var sources = RunCode(ownKinds);
        ReportUnread(ownKinds, tables, sources);
        var settings = declarations.BindSettings();
        SeveritySettings.Apply(settings, diagnostics);

        var definitions = Bind(settings, ownKinds, new DefinitionReader(declarations, ownNames, diagnostics));

        // The key that seems to be missing may be in the file that could not be read.
        RequiredKeys.Check(settings, "the project", diagnostics, partial: !allRead || !NeedsModId(definitions));
        return definitions with { OwnKinds = ownKinds };
    }

    private static bool NeedsModId(DefinitionSet all) =>
        all is not { Definitions: [], Settings: { Pack: not null, Manifest: null, Java: null, Categories: null } };

    private void ReportUnread(IReadOnlyList<OwnKind> ownKinds, TableLoader tables, List<SourceFile> sources)
    {
        foreach (var path in paths.Where(path => !IsRead(path)))
        {
            var isExported = paths.Any(other =>
                IsRead(other) && Path.ChangeExtension(other, null) == Path.ChangeExtension(path, null)
            );
            UnreadFiles.Report(path, isExported || IsNamed(path), tables, diagnostics);
        }

        new MisplacedFiles(project, ownKinds, tables, diagnostics).Report(name => IsNamed(name) || IsExported(name));

        bool IsNamed(string path) =>
            sources.Exists(source => source.Text.Contains(Path.GetFileName(path), StringComparison.Ordinal))
            || ownKinds.Any(kind => kind.Template == path);

        bool IsExported(string name) =>
            IsTable(name)
            && paths.Any(path => Path.GetFileNameWithoutExtension(path) == Path.GetFileNameWithoutExtension(name));
    }

    private DefinitionSet Bind(PackSettings settings, IReadOnlyList<OwnKind> ownKinds, DefinitionReader reader)
    {
        var expander = new OwnKindExpander(ownKinds, declarations, settings, project, diagnostics);
        expander.ExpandDefinitions();
        var definitions = reader.Read(settings);
        if (
            ownKinds.Any(kind => kind.PartOf is not [])
            || definitions.Definitions.Any(definition => definition.Has(nameof(Metal.Parts)))
        )
        {
            expander.ExpandParts(definitions);
            definitions = reader.Read(settings);
        }

        return definitions;
    }

    private TableLoader ReadTables(IReadOnlyList<OwnKind> ownKinds)
    {
        var tables = new TableLoader(project, ownKinds, diagnostics);
        foreach (var section in paths.Where(IsTable).SelectMany(tables.Read))
        {
            declarations.Add(section);
        }

        return tables;
    }

    /// <summary>C# runs last, so that it can read what the other files declare.</summary>
    private List<SourceFile> RunCode(IReadOnlyList<OwnKind> ownKinds)
    {
        var sources = Read(IsCode).ToList();
        if (sources is [_, ..] && RunsCode)
        {
            var settings = declarations.BindSettings();
            var otherFiles = new OtherFilesReader(declarations, ownKinds, settings).Files;
            var document = DefinitionRunner.Run(sources, settings, otherFiles, project.Cache, diagnostics);
            declarations.Add([document]);
            project.Inputs.Code = document.AddTo(new Fingerprint()).Value;
        }

        return sources;
    }

    private bool ReadYaml()
    {
        var allRead = true;
        foreach (var path in paths.Where(IsYaml))
        {
            // A pack that is declared in memory has no settings file.
            if (project.ReadText(path) is not { } file)
            {
                allRead &= !diagnostics.HasErrors;
                continue;
            }

            var documents = YamlReader.Read(file, diagnostics);
            declarations.Add(documents ?? []);
            allRead &= documents is not null;
        }

        return allRead;
    }

    private IEnumerable<SourceFile> Read(Func<string, bool> isWanted) =>
        paths.Where(isWanted).Select(path => project.ReadText(path)).OfType<SourceFile>();
}
