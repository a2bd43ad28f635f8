using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;

namespace AssetGen.Editing.Ui;

/// <summary>Lists the <c>@</c> names that are in reach of a cursor and suit its place.</summary>
internal sealed class MarkupNames(MarkupSite site, TextRange range)
{
    /// <summary>As a wanted type: a template, which is all that can start a statement.</summary>
    public const string Template = "a template";

    /// <summary>The type of an object that names none.</summary>
    private const string UntypedObject = "an object";

    /// <summary>The file's own names, less the one whose value is being written.</summary>
    public IEnumerable<Completion> OfFile(string wanted, string? except) =>
        site
            .Element.Scope.InReach()
            .SelectMany(scope => scope.Names.Keys)
            .Distinct()
            .Where(name => "@" + name != except)
            .Select(name => Offer("@" + name, site.Bind(import: null, name), wanted))
            .OfType<Completion>();

    /// <summary>Each import, ready for one of its names.</summary>
    public IEnumerable<Completion> Imports() =>
        site.Document.Aliases.Select(alias => new Completion("$" + alias, CompletionKind.Variable, range)
        {
            Detail = site.Document.PathOf(alias),
            Insert = $"${alias}.@",
        });

    public IEnumerable<Completion> OfImport(string alias, string wanted)
    {
        var declared = site.IsUnseenCommon(site.Document, alias)
            ? site.Facts.Common.Keys
            : site.Resolver.Open(site.Document, alias)?.Scope.Names.Keys.AsEnumerable() ?? [];
        return declared.Select(name => Offer($"${alias}.@{name}", site.Bind(alias, name), wanted)).OfType<Completion>();
    }

    /// <summary>The names that the template of the element around the cursor declares, or uses and does not declare.</summary>
    public IEnumerable<string> Parameters()
    {
        if (site.Element is { Common: { } common })
        {
            return common.Parameters.Keys;
        }

        if (
            site.Element.Node is not { Source.Type: UiReference name } node
            || site.Resolver.Follow(new(name, node.File, node.Scope)) is not { Value: UiElement template } found
        )
        {
            return [];
        }

        var inside = template.WithDescendants().ToList();
        var inner = inside
            .OfType<UiElement>()
            .SelectMany(element => element.Variables)
            .Select(variable => variable.Name);
        var undeclared = inside
            .OfType<UiReference>()
            .Where(used => used.Import is null && !found.File.Scope.Names.ContainsKey(used.Name))
            .Select(used => used.Name)
            .Except(inner);
        return template.Variables.Select(variable => variable.Name).Concat(undeclared);
    }

    /// <summary>Null for a name that is no use here.</summary>
    private Completion? Offer(string label, UiBound reference, string wanted)
    {
        site.Resolver.Restart();
        var value = site.Resolver.Follow(reference);
        var type = TypeOf(value);
        return Suits(value.Value, type, wanted)
            ? new(label, CompletionKind.Variable, range)
            {
                Detail = type == InterfaceFacts.Any ? null : type,
                Documentation = () => MarkupDescriptions.OfName(site, reference),
            }
            : null;
    }

    private string TypeOf(UiBound value) =>
        value.Value switch
        {
            UiElement => Template,
            UiReference when site.CommonNameOf(value) is { } known => site.Facts.Element(known.Type) is null
                ? known.Type
                : Template,
            UiObject map => site.Facts.Types.ContainsKey(map.Type) ? map.Type : UntypedObject,
            UiLiteral { Kind: UiLiteralKind.Number } or UiArithmetic => "Number",
            UiLiteral { Kind: UiLiteralKind.String or UiLiteralKind.Key } => "String",
            UiLiteral { Kind: UiLiteralKind.Color } => "Color",
            UiLiteral { Text: "true" or "false" } => "Boolean",
            _ => InterfaceFacts.Any,
        };

    private bool Suits(UiValue value, string type, string wanted)
    {
        if (wanted == InterfaceFacts.Any || type == Template || wanted == Template)
        {
            return wanted == InterfaceFacts.Any || type == wanted;
        }

        var known = site.Facts.Types.GetValueOrDefault(wanted);
        return value switch
        {
            UiObject map when type == UntypedObject => known is { Kind: InterfaceKind.Struct }
                && map.Members.All(field => field.Name == UiMember.Spread || known.Members.ContainsKey(field.Name)),
            UiLiteral { Kind: UiLiteralKind.Word } word when type == InterfaceFacts.Any => known?.Words.Contains(
                word.Text
            ) == true,
            UiList => wanted.EndsWith(']'),
            _ => type == InterfaceFacts.Any
                || (known?.From ?? []).Append(wanted).Any(form => Plain(form) == Plain(type)),
        };
    }

    private static string Plain(string type) =>
        type switch
        {
            "Integer" => "Number",
            "Char" or "Path" or "Font" => "String",
            _ => type,
        };
}
