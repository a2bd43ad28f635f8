using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Game.Interface;
using AssetGen.Pages.Css;
using AssetGen.Pages.Layout;
using AssetGen.Storage;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Preview;

/// <summary>
/// A pack's <c>.ui</c> files as trees with their templates and variables filled in. What cannot be resolved is left out,
/// since the checks report it.
/// </summary>
internal sealed class UiSketches(PackAnalysis pack)
{
    /// <summary>Rough shapes for the templates of the game's Common.ui, whose own file we do not have.</summary>
    private const string StandIn = "templates/preview/common-sketch.ui";

    private readonly InterfaceFacts facts = pack.Game.Interface;
    private readonly Dictionary<string, UiDocument?> files = [];

    private UiResolver Resolver => field ??= new(Open);

    public JsonObject Draw()
    {
        JsonArray sketches = [];
        foreach (var file in pack.Files.Where(file => UiPaths.IsMarkup(file.Path)))
        {
            if (Open(file.Path) is { Root.Children.Count: > 0 } document)
            {
                Resolver.Restart();
                var trees = List([
                    .. document.Root.Children.Select(child =>
                        Draw(Resolver.Instantiate(child, document, document.Scope))
                    ),
                ]);
                sketches.Add(
                    Map(
                        ("path", file.Path[AssetFolders.Common.Length..]),
                        ("source", PreviewData.PathOf(file.Position)),
                        ("trees", trees.ToJsonString())
                    )
                );
            }
        }

        return Map(
            ("lineHeight", facts.LineHeight),
            ("scrollbar", facts.Sizes.Scrollbar),
            (
                "screens",
                List(
                    List(Sizes.LeastScreen, Sizes.LeastScreen * CssLength.ScreenHeight / CssLength.ScreenWidth),
                    List(CssLength.ScreenWidth, CssLength.ScreenHeight)
                )
            ),
            ("sketches", sketches)
        );
    }

    /// <summary>How the page draws an element, which follows from the properties that it has.</summary>
    private static string? ShapeOf(InterfaceType? type) =>
        type?.Members switch
        {
            null => null,
            var members when members.ContainsKey("PlaceholderStyle") => "field",
            var members when members.ContainsKey("TextSpans") => "text",
            var members when members.ContainsKey("Entries") => "choice",
            var members when members.GetValueOrDefault("Value") is "Boolean" => "tick",
            var members when members.GetValueOrDefault("Value") is "Integer" or "Number" => "gauge",
            var members when members.GetValueOrDefault("Format") is "ColorFormat" => "color",
            var members when members.ContainsKey("LayoutMode") || members.ContainsKey("TexturePath") => "box",
            _ => null,
        };

    private static UiElement? Read(string path, byte[]? content) =>
        content is { Length: <= Limits.TextFileBytes }
            ? UiParser.Read(SourceFile.Decode(path, content), (_, _) => { })
            : null;

    private UiDocument? Open(string path)
    {
        if (!files.TryGetValue(path, out var document))
        {
            var root =
                pack.Find(path) is { } file ? Read(path, file.Content)
                : path == UiPaths.CommonFile ? ReadStandIn()
                : null;
            files[path] = document = root is null ? null : new(path, root);
        }

        return document;
    }

    private UiElement? ReadStandIn()
    {
        var sizes = pack.Game.Table("interface/sizes").Select(size => $"@{size["name"]} = {size["pixels"]};\n");
        var root = Read(StandIn, [.. Encoding.UTF8.GetBytes(string.Concat(sizes)), .. BuiltIn.Read(StandIn)]);
        foreach (var known in facts.Common.Values.Where(name => facts.Element(name.Type) is not null))
        {
            if (root?.Variables.Find(variable => variable.Name == known.Name)?.Value is not UiElement template)
            {
                template = new(new UiLiteral(UiLiteralKind.Word, known.Type, default), default);
                root?.Variables.Add(new(known.Name, template));
            }

            List<UiMember> size = [.. SizeOf("Width", known.Width), .. SizeOf("Height", known.Height)];
            if (size.Count > 0)
            {
                template.Properties.Add(
                    new(
                        "Anchor",
                        new UiObject([new(UiMember.Spread, new UiReference(null, "Anchor", default)), .. size], default)
                    )
                );
            }
        }

        return root;

        static UiMember[] SizeOf(string side, int? pixels) =>
            pixels is { } given
                ?
                [
                    new(
                        side,
                        new UiLiteral(UiLiteralKind.Number, given.ToString(CultureInfo.InvariantCulture), default)
                    ),
                ]
                : [];
    }

    private JsonObject Draw(UiNode node)
    {
        var type = node.Type?.Text ?? (node.Source.Type is { } template ? UiWriter.Spell(template) : "Group");
        var drawn = Map(("type", type), ("id", node.Id), ("shows", ShapeOf(facts.Element(type))));
        foreach (var (name, setting) in node.Properties.Where(property => char.IsAsciiLetterUpper(property.Key[0])))
        {
            drawn[name] = Evaluate(setting.Value, UiPaths.MayHoldPath(name));
        }

        drawn["children"] = List([.. node.Children.Select(Draw)]);
        return drawn;
    }

    private JsonNode? Evaluate(UiBound written, bool mayBePath)
    {
        var bound = Resolver.Follow(written);
        return bound.Value switch
        {
            _ when !Resolver.Step(bound.Depth, 1 + ((bound.Value as UiLiteral)?.Text.Length / 16 ?? 0)) => null,
            UiLiteral { Kind: UiLiteralKind.Number } number => Finite(
                double.Parse(number.Text, CultureInfo.InvariantCulture)
            ),
            UiLiteral { Kind: UiLiteralKind.Key } key => Map(("key", key.Text)),
            UiLiteral { Kind: UiLiteralKind.Word, Text: "true" or "false" } truth => truth.Text == "true",
            UiLiteral name when mayBePath && UiPaths.IsPicture(name.Text) => UiPaths
                .Resolve(bound.File.Path, name.Text)
                ?[AssetFolders.Common.Length..],
            UiLiteral literal => literal.Text,
            UiArithmetic sum => Calculate(
                sum.Terms.Select(term =>
                    (
                        term.Sign,
                        Inner(term.Operand) is JsonValue part && part.TryGetValue(out double number) ? number : 0
                    )
                )
            ),
            UiObject map => Gather(map.Members.Select(member => (member.Name, Inner(member.Value)))),
            UiList list => List([.. list.Parts.Select(Inner)]),
            _ => null,
        };

        JsonNode? Inner(UiValue part) => Evaluate(bound.Inner(part), mayBePath);
    }

    private static double? Finite(double number) => double.IsFinite(number) ? number : null;

    private static double? Calculate(IEnumerable<(char Sign, double Number)> terms)
    {
        var (sum, product) = (0.0, 0.0);
        foreach (var (sign, number) in terms)
        {
            (sum, product) = sign switch
            {
                '*' => (sum, product * number),
                '/' => (sum, product / number),
                _ => (sum + product, sign == '-' ? -number : number),
            };
        }

        return Finite(sum + product);
    }

    private static JsonObject Gather(IEnumerable<(string Name, JsonNode? Value)> members)
    {
        var map = new JsonObject();
        foreach (var (name, value) in members)
        {
            foreach (
                var (key, inner) in name != UiMember.Spread ? [new(name, value)] : (value as JsonObject)?.ToList() ?? []
            )
            {
                map[key] = inner?.Parent is null ? inner : inner.DeepClone();
            }
        }

        return map;
    }
}
