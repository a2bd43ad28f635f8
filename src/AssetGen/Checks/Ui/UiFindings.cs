using AssetGen.Diagnostics;
using AssetGen.Game.Interface;

namespace AssetGen.Checks.Ui;

/// <summary>Reports what the typed check finds, and no more surely than it is known.</summary>
internal sealed class UiFindings(CheckContext context, InterfaceFacts facts)
{
    private const int ShortestPart = 4;

    /// <summary>A template's fault comes again with each of its instances.</summary>
    private readonly HashSet<string> reported = [];

    /// <summary>The client works out only what an element uses, so what is being checked now breaks nothing yet.</summary>
    public bool IsUnused { get; set; }

    public void Report(Code code, UiPlace place, string message, string? hint = null)
    {
        if (reported.Add($"{place.File.Path} {place.Position} {message}"))
        {
            context.Diagnostics.Report(
                IsUnused && code.Severity == Severity.Error ? Codes.UnusedUiFault : code,
                place.File.Locate(place.Position),
                message,
                hint ?? code.Cure
            );
        }
    }

    public void CountUnverified(string name, UiPlace place) =>
        context.Unverified.Add("interface name", name, () => place.File.Locate(place.Position));

    /// <summary>
    /// For a member or a value that the tables do not give to <paramref name="owner"/>; without one, for an element.
    /// The tables are older than the game, so only a name that is on record as refused is an error.
    /// </summary>
    public void ReportUnknown(InterfaceType? owner, string name, UiPlace place)
    {
        var what = owner?.Kind switch
        {
            null => "element",
            InterfaceKind.Element => "property",
            InterfaceKind.Struct => "field",
            _ => "value",
        };
        var subject = owner?.Name ?? "the game";
        if (facts.InsteadOf(owner, name) is { } instead)
        {
            Report(Codes.RefusedUiName, place, $"{subject} has no {what} '{name}'", $"Use '{instead}'.");
        }
        else if (Explain(owner, name) is { } hint)
        {
            Report(Codes.DoubtfulUiMember, place, $"{subject} is not known to have the {what} '{name}'", hint);
        }
        else
        {
            CountUnverified($"{owner?.Name} {name}", place);
        }
    }

    private static IReadOnlyCollection<string> NamesOf(InterfaceType type) =>
        type.Kind == InterfaceKind.Enum ? type.Words : type.Members.Keys;

    /// <summary>Null unless the name is a near miss: a known one that is misspelt, cut short, misplaced or in another toolkit's words.</summary>
    private string? Explain(InterfaceType? owner, string name)
    {
        if (owner is null)
        {
            return facts.Common.TryGetValue(name, out var common) && facts.Element(common.Type) is not null
                ? $"It is a template of Common.ui: write $C.@{name}."
                : Resemble(name, [.. facts.Elements.Select(element => element.Name)]);
        }

        var others = facts.Types.Values.Where(type => NamesOf(type).Contains(name)).ToList();
        if (owner.Kind == InterfaceKind.Enum)
        {
            // A pack cannot bring a font, so any other is a slip.
            var isNear = others.Count > 0 || owner.Name == "Font" || Resemble(name, owner.Words) is not null;
            return isNear ? Spelling.Suggest(name, owner.Words) : null;
        }

        var holder = owner.Members.Keys.Where(member => others.Exists(type => type.Name == owner.Members[member]));
        return holder.OrderBy(member => member.Length).FirstOrDefault() is { } inside
            ? $"It belongs inside '{inside}': write {inside}: ({name}: ...)."
            : Resemble(name, NamesOf(owner)) ?? Misplace(name, others);
    }

    private static string? Resemble(string name, IReadOnlyCollection<string> known) =>
        (
            LookAlikes.Among(known, name)
            ?? Spelling.Nearest(name, known)
            ?? known.FirstOrDefault(longer =>
                name.Length >= ShortestPart && longer.Contains(name, StringComparison.OrdinalIgnoreCase)
            )
        )
            is { } meant
            ? $"Did you mean '{meant}'?"
            : null;

    private static string? Misplace(string name, List<InterfaceType> owners) =>
        owners.Count == 0
            ? null
            : $"Remove it. '{name}' belongs to {string.Join(", ", owners.Take(3).Select(type => type.Name))}"
                + (owners.Count > 3 ? " and others." : ".");
}
