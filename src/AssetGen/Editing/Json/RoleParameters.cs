using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Editing.Json;

/// <summary>An entry under the <c>Parameters</c> of a role's file.</summary>
internal sealed record RoleParameter(Asset Role, JsonProperty Entry)
{
    public Completion ToCompletion(TextRange range) =>
        new(Entry.Name, CompletionKind.Variable, range)
        {
            Detail = $"a parameter of {Role.Id}",
            Documentation = Describe,
        };

    public string Describe() =>
        Markdown.Paragraphs(
            $"{Markdown.Code(Entry.Name)}, a parameter of {Markdown.Code(Role.Id)}",
            Entry.Value.Get("Description").Text is { } description ? Markdown.Text(description) : null,
            Entry.Value.Get("Value") is { Exists: true } value ? $"Default: {Markdown.Code(value.GetRawText())}" : null
        );
}

/// <summary>Finds the parameters that a place in a role can name.</summary>
internal static class RoleParameters
{
    /// <summary>For the keys of a <c>Modify</c>, those that the file which it refers to lets others set.</summary>
    public static IEnumerable<RoleParameter> ToModify(JsonSite site) =>
        site is { IsInRole: true, Outer: { Key: "Modify", Outer: { } holder } }
        && holder.Value.Get("Reference").Text is { } id
        && site.Analysis.Assets.Find(AssetType.Role, id) is { } role
            ? Of(role).Where(parameter => !parameter.Entry.Value.Get("Private").IsTrue)
            : [];

    /// <summary>For the expression of a <c>Compute</c>, those of the file itself.</summary>
    public static IEnumerable<RoleParameter> ToCompute(JsonSite site) =>
        site is { Asset: { Type.IsNpcRole: true } role, Typed.Key: "Compute" } ? Of(role) : [];

    private static IEnumerable<RoleParameter> Of(Asset role) =>
        role
            .Root.Get("Parameters")
            .Properties.Where(entry => entry.Value.ValueKind == JsonValueKind.Object)
            .Select(entry => new RoleParameter(role, entry));
}
