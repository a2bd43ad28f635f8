using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Tables;
using AssetGen.Loading.Yaml;
using AssetGen.Storage;
using AssetGen.Tables;

namespace AssetGen.Loading;

/// <summary>
/// Names the definitions that lie beside <c>assetgen.yaml</c>, where they are not read. Other tools keep their files
/// there too, so a file counts only if its content reads as definitions.
/// </summary>
internal sealed class MisplacedFiles(
    ProjectFolder project,
    IReadOnlyList<OwnKind> ownKinds,
    TableLoader tables,
    DiagnosticBag diagnostics
)
{
    private const string Folder = "definitions";

    /// <summary>What is wrong with another tool's file is not the build's to report.</summary>
    private readonly DiagnosticBag ignored = new();

    private ProjectFolder Quiet => field ??= project.ReportingTo(ignored);

    /// <summary><paramref name="hasUse"/> tells a file that a template, C# or an export of the same name accounts for.</summary>
    public void Report(Func<string, bool> hasUse)
    {
        foreach (var name in project.List(ProjectFolder.Top))
        {
            if (name.EndsWith('/'))
            {
                ReportFolder(name[..^1]);
            }
            else if (!hasUse(name) && HoldsDefinitions(name))
            {
                diagnostics.Report(
                    Codes.StrayFile,
                    SourcePosition.Of(name),
                    $"this file holds definitions, but beside {ProjectFolder.SettingsFile} it is not read",
                    $"Move it to {Folder}/{name}."
                );
            }
        }
    }

    private void ReportFolder(string name)
    {
        if (Array.Find(ProjectFolder.InputFolders, input => Headings.Same(input, name)) is { } meant)
        {
            diagnostics.Report(
                Codes.FolderCase,
                SourcePosition.Of(name),
                $"this folder is read as {meant}/, and findings call it that",
                $"Rename it to {meant}."
            );
        }
        else if (project.List(Folder) is [] && Quiet.List(name).Any(ProjectLoader.IsRead))
        {
            diagnostics.Report(
                Codes.StrayFile,
                SourcePosition.Of(name),
                "the files in this folder are not read",
                $"Rename it to {Folder}."
            );
        }
    }

    private bool HoldsDefinitions(string name)
    {
        var isNamedAfterKind = tables.KindIn(Path.GetFileNameWithoutExtension(name)) is not null;
        if (TableFiles.IsText(name))
        {
            return isNamedAfterKind && CsvReader.Read(Quiet, name, TableLoader.IdColumn, ignored) is not null;
        }

        if (TableFiles.IsWorkbook(name))
        {
            return isNamedAfterKind
                && Workbook.Read(Quiet, name, ignored) is { } sheets
                && sheets.Any(sheet => Table.FindHeader(sheet.Rows, TableLoader.IdColumn) is not null);
        }

        return Quiet.ReadText(name) is { } file && StartsWithOurKey(file.Text) && IsOurs(file);
    }

    /// <summary>This spares the parsing of a package manager's lock file, which can be megabytes long.</summary>
    private bool StartsWithOurKey(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Trim() is [not ('#' or '%' or '-'), ..] start && start.IndexOf(':') is > 0 and var colon)
            {
                var key = start[..colon].Trim("{ \"'").ToString();
                return Declarations.IsFreeKey(key) || IsTopLevelKey(key) || NearestKind(key) is not null;
            }
        }

        return false;
    }

    private bool IsOurs(SourceFile file)
    {
        if (YamlReader.Read(file, ignored) is not { } sections)
        {
            return OpensWithDefinition(file.Text);
        }

        var declared = new Declarations(ignored);
        declared.Add(sections);
        return declared.Entries.All(entry => IsTopLevelKey(entry.Key) || NearestKind(entry.Key) is not null)
            && declared.Entries.Any(Defines);
    }

    /// <summary>Broken YAML counts as ours if its first three keys are a kind, an id and a key of that kind.</summary>
    private static bool OpensWithDefinition(string text)
    {
        var keys = text.Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => !line.StartsWith('#'))
            .SelectMany(line => line.Split(':')[..^1])
            .Select(key => key.Trim(' ', '{', '"', '\''));
        return keys.Take(3).ToList() is [var first, var id, var inner]
            && NearestKind(first) is { } kind
            && LooksLikeId(id)
            && RecordKeys.Of(kind.Type).Find(inner) is not null;
    }

    private static Kind? NearestKind(string key) =>
        Spelling.Nearest(key, Kinds.All.Select(kind => kind.Key), slips: 1) is { } meant ? Kinds.Find(meant) : null;

    /// <summary>Other tools seldom use names that start with a capital, as ids do.</summary>
    private static bool LooksLikeId(string name) => name is [>= 'A' and <= 'Z', ..];

    private bool IsTopLevelKey(string key) =>
        DefinitionReader
            .TopLevelKeys.Concat(ownKinds.Select(kind => kind.Id))
            .Contains(key, StringComparer.OrdinalIgnoreCase);

    private bool Defines(Entry section)
    {
        if (section.Value is not MapNode { Entries: [_, ..] entries })
        {
            return false;
        }

        if (ownKinds.Any(own => section.Is(own.Id)))
        {
            return true;
        }

        if (Kinds.Find(section.Key) is not { } kind)
        {
            return section.Key.ToUpperInvariant() switch
            {
                "DEFAULTS" => entries.All(entry => Kinds.Find(entry.Key) is not null),
                "LANG" => entries.All(entry => Locales.Normalize(entry.Key) is not null && entry.Value is MapNode),
                "JSON" => entries.All(entry => entry.Key.Contains('/')),
                "KINDS" => MostKeysBelongTo(typeof(OwnKind), entries),
                _ => NearestKind(section.Key) is { } meant
                    && entries.All(entry => LooksLikeId(entry.Key))
                    && MostKeysBelongTo(meant.Type, entries),
            };
        }

        return MostKeysBelongTo(kind.Type, entries) || IsAllShorthand(kind, entries);
    }

    private static bool MostKeysBelongTo(Type type, IReadOnlyList<Entry> definitions)
    {
        var keys = definitions.SelectMany(definition => (definition.Value as MapNode)?.Entries ?? []).ToList();
        return keys.Count(key => RecordKeys.Of(type).Find(key.Key) is not null) * 2 > keys.Count;
    }

    private static bool IsAllShorthand(Kind kind, IReadOnlyList<Entry> definitions) =>
        RecordKeys.Of(kind.Type).Shorthands.Any()
        && definitions.All(definition => LooksLikeId(definition.Key) && definition.Value is not MapNode);
}
