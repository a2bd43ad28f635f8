using AssetGen.Checks.Names;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;

namespace AssetGen.Checks.Ui;

/// <summary>Holds a value to the type that its property takes, through names, spreads and imports.</summary>
internal sealed class UiValueTypes(UiResolver resolver, InterfaceFacts facts, UiNames names, UiFindings findings)
{
    private const int LongestQuote = 40;

    private readonly HashSet<UiObject> checkedObjects = [];

    public bool HasChecked(UiObject map) => checkedObjects.Contains(map);

    /// <summary>Checks a property of an element, or a field of a struct.</summary>
    public void CheckMember(InterfaceType? owner, UiMember member, UiBound value, UiPlace place)
    {
        var type = owner?.Members.GetValueOrDefault(member.Name);
        if (owner is not null && type is null && value.File is UiFile)
        {
            findings.ReportUnknown(owner, member.Name, place.Toward(value.File, member.Position));
        }

        Check(value, member.Name, type ?? InterfaceFacts.Any, place);
    }

    public void Check(UiBound written, string property, string type, UiPlace place)
    {
        if (!resolver.Step(written.Depth))
        {
            return;
        }

        var value = resolver.Follow(written);
        var slot = new Slot(property, type, written.Value as UiReference, place.Toward(written));
        if (value.Value is UiReference)
        {
            names.Check(value, slot.Place.Toward(value));
        }

        if (!Fits(value, slot) && (written.File is UiFile || value.File is UiFile))
        {
            // A file's variable may suit its other uses, so the fault is at this one. An instance's parameter has no others.
            var isShared = value.Scope == value.File.Scope && written.File is UiFile;
            findings.Report(
                Codes.BadUiValue,
                isShared ? slot.Place : slot.Place.Toward(value),
                $"{property} takes {Describe(type)}, not {Quote(value, slot.Name)}",
                Advise(value.Value, type)
            );
        }
    }

    private static bool IsNumber(string type) => type is "Integer" or "Number";

    private static bool IsText(string type) => type is "String" or "Char" or "Path" or "Font";

    private IEnumerable<string> FormsOf(string type) => [type, .. facts.Types.GetValueOrDefault(type)?.From ?? []];

    private bool Fits(UiBound value, Slot slot)
    {
        switch (value.Value)
        {
            case UiReference:
                return names.CommonNameOf(value) is not { } known || Converts(known.Type, slot.Type);
            case UiObject map:
                return FitsObject(value, map, slot);
            case UiList when slot.Type is InterfaceFacts.Any or [.., '[', ']']:
                CheckParts(value, slot with { Type = slot.Type.TrimEnd('[', ']') });
                return true;
            case UiArithmetic sum:
                var joins = sum.Terms.All(term => term.Sign == '+');
                var operand = FormsOf(slot.Type)
                    .FirstOrDefault(form => form == InterfaceFacts.Any || IsNumber(form) || (joins && IsText(form)));
                CheckParts(value, slot with { Type = operand ?? InterfaceFacts.Any });
                return operand is not null;
            case UiLiteral literal:
                return FormsOf(slot.Type).Any(form => FitsLiteral(value, literal, slot with { Type = form }));
            default:
                return slot.Type == InterfaceFacts.Any;
        }
    }

    private bool Converts(string given, string wanted) =>
        given == InterfaceFacts.Any
        || FormsOf(wanted)
            .Any(form =>
                form == InterfaceFacts.Any
                || form == given
                || (IsNumber(form) && IsNumber(given))
                || (IsText(form) && IsText(given))
            );

    private void CheckParts(UiBound value, Slot slot)
    {
        foreach (var part in value.Value.Parts)
        {
            Check(value.Inner(part), slot.Property, slot.Type, slot.Place);
        }
    }

    private bool FitsObject(UiBound value, UiObject map, Slot slot)
    {
        var named = facts.Types.GetValueOrDefault(map.Type);
        var type = slot.Type == InterfaceFacts.Any ? named : facts.Types.GetValueOrDefault(slot.Type);
        if (
            slot.Type != InterfaceFacts.Any
            && (type?.Kind != InterfaceKind.Struct || (named is not null && named != type))
        )
        {
            return false;
        }

        checkedObjects.Add(map);
        var place = slot.Place.Toward(value);
        if (map.Type is not "" && named is null && type is not null && value.File is UiFile)
        {
            CheckTypeName(map.Type, type, place);
        }

        foreach (var member in map.Members)
        {
            var inner = value.Inner(member.Value);
            if (member.Name != UiMember.Spread)
            {
                CheckMember(type, member, inner, place);
            }
            else if (resolver.Follow(inner).Value is UiObject or UiReference)
            {
                Check(inner, slot.Property, type?.Name ?? InterfaceFacts.Any, place);
            }
            else
            {
                findings.Report(
                    Codes.BadUiValue,
                    place.Toward(inner),
                    $"only an object can be spread, not {Quote(resolver.Follow(inner), member.Value as UiReference)}"
                );
            }
        }

        return true;
    }

    private void CheckTypeName(string written, InterfaceType wanted, UiPlace place)
    {
        if (NearMiss.Among([wanted.Name], written) is null)
        {
            findings.CountUnverified(written, place);
        }
        else
        {
            var message = $"the game is not known to have the type '{written}'";
            findings.Report(Codes.DoubtfulUiMember, place, message, $"Did you mean '{wanted.Name}'?");
        }
    }

    private bool FitsLiteral(UiBound value, UiLiteral literal, Slot slot)
    {
        var choices = facts.Types.GetValueOrDefault(slot.Type) is { Kind: InterfaceKind.Enum } found ? found : null;
        var fits = literal switch
        {
            { Kind: UiLiteralKind.String } => IsText(slot.Type) && (slot.Type != "Char" || literal.Text.Length == 1),
            { Kind: UiLiteralKind.Key } => IsText(slot.Type),
            { Kind: UiLiteralKind.Number } => IsNumber(slot.Type),
            { Kind: UiLiteralKind.Color } => slot.Type == "Color",
            { Text: "true" or "false" } => slot.Type == "Boolean",
            _ => choices is not null && !IsText(slot.Type),
        };
        if (fits && value.File is UiFile && literal.Kind != UiLiteralKind.Key)
        {
            if (choices is not null && !choices.Words.Contains(literal.Text))
            {
                findings.ReportUnknown(choices, literal.Text, slot.Place.Toward(value));
            }
            else if (slot.Type == "Path" && literal.Text is ['#', ..] && !literal.Text.Contains('.'))
            {
                var message = $"{slot.Property} takes \"{literal.Text}\" for the path of a file";
                findings.Report(Codes.UiPathIsColor, slot.Place.Toward(value), message);
            }
        }

        return fits || slot.Type == InterfaceFacts.Any;
    }

    private string Describe(string type) =>
        string.Join(
            " or ",
            FormsOf(type)
                .Select(form =>
                    form switch
                    {
                        "Boolean" => "true or false",
                        "Integer" or "Number" => "a number",
                        "String" or "Font" => "a text",
                        "Char" => "a text of one letter",
                        "Color" => "a colour",
                        "Path" => "a path",
                        [.. var item, '[', ']'] => $"a list of {item}",
                        _ => $"{("AEIO".Contains(form[0]) ? "an" : "a")} {form}",
                    }
                )
        );

    private string Quote(UiBound value, UiReference? name)
    {
        var spelt = value.Value switch
        {
            UiReference when names.CommonNameOf(value) is { } known => facts.Element(known.Type) is null
                ? Describe(known.Type).Split(" or ")[0]
                : "a template",
            UiObject { Type: not "" } map => Describe(map.Type).Split(" or ")[0],
            UiElement => "an element",
            var other when UiWriter.Spell(other).ReplaceLineEndings(" ") is var text => text.Length > LongestQuote
                ? text[..LongestQuote] + "..."
                : text,
            _ => "",
        };
        return name is null ? spelt : $"'{UiWriter.Spell(name)}', which is {spelt}";
    }

    private string? Advise(UiValue value, string type) =>
        (value, facts.Types.GetValueOrDefault(type)) switch
        {
            (UiLiteral { Kind: not UiLiteralKind.String }, _) when IsText(type) => "Put it in quotes.",
            (_, { Kind: InterfaceKind.Enum } choices) when !IsText(type) =>
                $"Use one of these, without quotes: {string.Join(", ", choices.Words)}.",
            (UiLiteral { Kind: UiLiteralKind.String }, null) when IsNumber(type) || type is "Boolean" or "Color" =>
                "Write it without quotes.",
            (UiLiteral, { Kind: InterfaceKind.Struct } fields) =>
                $"Write it like ({fields.Members.Keys.First()}: ...).",
            _ => null,
        };

    /// <summary>Where a value goes.</summary>
    /// <param name="Property">The property, field or parameter.</param>
    /// <param name="Type">What it takes.</param>
    /// <param name="Name">The reference that is written there, if one is.</param>
    /// <param name="Place">Where that is.</param>
    private sealed record Slot(string Property, string Type, UiReference? Name, UiPlace Place);
}
