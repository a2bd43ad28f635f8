using AssetGen.Checks.Names;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;

namespace AssetGen.Checks.Ui;

/// <summary>Judges a reference that could not be followed: it is a fault, or it names what is not at hand.</summary>
internal sealed class UiNames(UiResolver resolver, InterfaceFacts facts, UiFindings findings)
{
    private const int MostSuggestions = 40;

    private int suggestions;

    /// <summary>What the tables know of it, where it is a name of the game's Common.ui and that file is not at hand.</summary>
    public CommonName? CommonNameOf(UiBound unfollowed) =>
        unfollowed.Value is UiReference { Members: "" } name
        && (
            name.Import is null
                ? UnseenAround(unfollowed).Any(IsOfCommon)
                : IsOfCommon(unfollowed) && resolver.Open(unfollowed.File, name.Import) is null
        )
            ? facts.Common.GetValueOrDefault(name.Name)
            : null;

    public void Check(UiBound unfollowed, UiPlace place)
    {
        var name = (UiReference)unfollowed.Value;
        if (resolver.IsExhausted || CommonNameOf(unfollowed) is not null)
        {
            return;
        }

        if (resolver.Find(unfollowed) is not null)
        {
            // The name is there, and the field after it has its default or comes from a spread that is not at hand.
            findings.CountUnverified(UiWriter.Spell(name), place);
        }
        else if (name.Import is null)
        {
            CheckLocal(unfollowed, name.Name, place);
        }
        else if (resolver.IsCircular(unfollowed))
        {
            ReportCircular($"${name.Import}.@{name.Name}", place);
        }
        else if (unfollowed.File is UiFile && !(findings.IsUnused && unfollowed.Via is not null))
        {
            CheckImported(unfollowed.File, name.Import, name.Name, place);
        }
    }

    private static bool IsOfCommon(UiBound template) =>
        template.Value is UiReference name
        && (
            name.Import is null
                ? UnseenAround(template).Any(IsOfCommon)
                : template.File.PathOf(name.Import) == UiPaths.CommonFile
        );

    private static IEnumerable<UiBound> UnseenAround(UiBound value) =>
        value.Scope.InReach().Select(scope => scope.Unseen).OfType<UiBound>().Where(unseen => unseen != value);

    private void CheckLocal(UiBound reference, string name, UiPlace place)
    {
        List<UiBound> unseen = [.. UnseenAround(reference)];
        if (
            findings.IsUnused
            || !unseen.TrueForAll(IsOfCommon)
            || unseen.Exists(template => CommonNameOf(template)?.Parameters.ContainsKey(name) == true)
            || (unseen.Count > 0 && facts.Common.ContainsKey(name))
        )
        {
            return;
        }

        var declared = reference.Scope.InReach().SelectMany(scope => scope.Names.Keys).ToList();
        if (declared.Contains(name))
        {
            ReportCircular("@" + name, place);
        }
        else if (reference.File is UiFile)
        {
            findings.Report(
                unseen.Count == 0 ? Codes.UnknownUiName : Codes.DoubtfulUiName,
                place,
                $"'@{name}' is not declared",
                Suggest("@", name, declared)
            );
        }
        else if (reference.Via is null)
        {
            // What lies deeper in another's template is no fault of this pack.
            ReportNeeded("the template", name, place);
        }
    }

    private void ReportCircular(string name, UiPlace place) =>
        findings.Report(Codes.UnknownUiName, place, $"'{name}' is declared by way of itself", "Give it a value.");

    public void ReportNeeded(string template, string parameter, UiPlace place) =>
        findings.Report(
            Codes.UnknownUiName,
            place,
            $"{template} needs '@{parameter}'",
            $"Start the block with @{parameter} = ...;"
        );

    private void CheckImported(UiDocument file, string alias, string name, UiPlace place)
    {
        if (!file.Aliases.Contains(alias))
        {
            var hint = Suggest("$", alias, file.Aliases) ?? $"Add ${alias} = \"path/to/File.ui\"; at the top.";
            findings.Report(Codes.UnknownUiName, place, $"'${alias}' is not imported", hint);
        }
        else if (resolver.Open(file, alias) is { } other)
        {
            findings.Report(
                Codes.UnknownUiName,
                place,
                $"{Path.GetFileName(other.Path)} declares no '@{name}'",
                Suggest("@", name, other.Scope.Names.Keys)
            );
        }
        else if (file.PathOf(alias) != UiPaths.CommonFile || facts.Common.ContainsKey(name))
        {
            return;
        }
        else if (NearMiss.Among(facts.Common.Keys, name) is { } near)
        {
            findings.Report(
                Codes.DoubtfulUiName,
                place,
                $"Common.ui is not known to declare '@{name}'",
                $"Did you mean '{near}'?"
            );
        }
        else
        {
            findings.CountUnverified($"Common.ui {name}", place);
        }
    }

    private string? Suggest(string sigil, string name, IEnumerable<string> known) =>
        suggestions++ < MostSuggestions && Spelling.Nearest(name, known) is { } near
            ? $"Did you mean '{sigil}{near}'?"
            : null;
}
