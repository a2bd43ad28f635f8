using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Fixing;
using AssetGen.Formats.Editing;
using CsCheck;

namespace AssetGen.Tests.Formats.Editing;

/// <summary>
/// The same edits are made to a text and to the value that it holds. The edited text must be, byte for byte, what
/// printing the edited value in the text's style gives, so it holds the expected value and nothing else has moved.
/// </summary>
public sealed class EditingPropertyTests
{
    private static readonly Gen<string> Scalars = AnyOf(
        "1.50",
        "1e1",
        "-0",
        "true",
        "\"é😀, ]\"",
        "\"\\u00e9\\\"}\"",
        "{}",
        "[]"
    );

    private static readonly Gen<Style> Styles = AnyOf(
        new Style("\n", "  ", ": "),
        new Style("\r\n", "\t", ": "),
        new Style("\r\n", "    ", " : "),
        new Style("", "", ":")
    );

    [Fact]
    public void Edits_give_the_expected_value_in_the_files_own_layout() =>
        Gen.Select(Values(3), Styles, Gen.Select(Gen.Int[0, 4], Gen.Int[0, 999], Values(2)).Array[1, 5])
            .Check(
                sample =>
                {
                    var (value, style, edits) = sample;
                    var model = JsonNode.Parse($"{{\"Kept\":0,\"Edited\":{value}}}")!.AsObject();
                    var before = style.Print(model);
                    var editor = new DocumentEditor(new SourceFile("a.json", before));

                    foreach (var (index, (kind, choice, added)) in edits.Index())
                    {
                        Edit(editor, model, kind, choice, $"New{index}", added);
                    }

                    Assert.Equal(style.Print(model), editor.Text);
                    var spliced = TextSplicer.Apply(
                        Encoding.UTF8.GetBytes(before),
                        [.. editor.AsFix("Edit", isSafe: true)?.Edits ?? []]
                    );
                    Assert.Equal(editor.Text, Encoding.UTF8.GetString(spliced!));
                },
                cases: 1000
            );

    private static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    private static Gen<string> Values(int depth) =>
        depth == 0
            ? Scalars
            : Gen.OneOf(
                Scalars,
                Values(depth - 1).Array[1, 3].Select(items => $"[{string.Join(',', items)}]"),
                Values(depth - 1)
                    .Array[1, 3]
                    .Select(items => $"{{{string.Join(',', items.Select((item, i) => $"\"K{i}\":{item}"))}}}")
            );

    private static void Edit(DocumentEditor editor, JsonObject model, int kind, int choice, string key, string added)
    {
        var places = PlacesIn(model, []).Skip(1).ToList();
        if (places is [])
        {
            return;
        }

        var (path, node) = places[choice % places.Count];
        switch (kind, node, node.Parent)
        {
            case (0, _, JsonObject holder):
                editor.Remove(path);
                holder.Remove(path[^1]);
                break;
            case (0, _, JsonArray list):
                editor.Remove(path);
                list.RemoveAt(node.GetElementIndex());
                break;
            case (1, _, JsonObject holder):
                editor.Move(path, [.. path[..^1], key]);
                var index = holder.IndexOf(path[^1]);
                holder.RemoveAt(index);
                holder.Insert(index, key, node);
                break;
            case (2, _, JsonObject holder):
                editor.Move(path, [key, "Moved"]);
                holder.Remove(path[^1]);
                model[key] = new JsonObject { ["Moved"] = node };
                break;
            case (3, JsonObject map, _):
                editor.Set([.. path, key], JsonElement.Parse(added));
                map[key] = JsonNode.Parse(added);
                break;
            case (3, JsonArray list, _):
                editor.Append(path, JsonElement.Parse(added));
                list.Add(JsonNode.Parse(added));
                break;
            default:
                editor.Set(path, JsonElement.Parse(added));
                node.ReplaceWith(JsonNode.Parse(added));
                break;
        }
    }

    private static IEnumerable<(string[] Path, JsonNode Node)> PlacesIn(JsonNode node, string[] path) =>
        EntriesOf(node)
            .SelectMany(entry =>
                PlacesIn(entry.Value, [.. path, entry.Name]).Prepend(([.. path, entry.Name], entry.Value))
            );

    private static IEnumerable<(string Name, JsonNode Value)> EntriesOf(JsonNode node) =>
        node switch
        {
            JsonObject map => map.Select(entry => (entry.Key, entry.Value!)),
            JsonArray list => list.Select((item, index) => ($"{index}", item!)),
            _ => [],
        };

    private sealed record Style(string LineEnd, string Step, string Colon)
    {
        public string Print(JsonNode node, string indent = "")
        {
            if (node is JsonValue scalar)
            {
                return scalar.GetValue<JsonElement>().GetRawText();
            }

            var lines = EntriesOf(node)
                .Select(entry =>
                    LineEnd
                    + indent
                    + Step
                    + (node is JsonObject ? $"\"{entry.Name}\"{Colon}" : "")
                    + Print(entry.Value, indent + Step)
                )
                .ToList();
            var inside = lines is [] ? "" : string.Join(',', lines) + LineEnd + indent;
            return node is JsonObject ? $"{{{inside}}}" : $"[{inside}]";
        }
    }
}
