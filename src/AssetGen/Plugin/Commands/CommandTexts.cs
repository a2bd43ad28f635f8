using AssetGen.Definitions;
using AssetGen.Generators;
using AssetGen.Generators.Texts;

namespace AssetGen.Plugin.Commands;

/// <summary>Adds descriptions to the pack's texts. Each method gives the key, or null where there is no such text.</summary>
internal sealed class CommandTexts(GeneratorContext context)
{
    public string? KeyOf(ResolvedCommand command) =>
        Add($"commands.{context.ModId}.{command.Key}.description", command.Source.Description, command.Source);

    public string? KeyOf(ResolvedCommand command, ResolvedArgument argument) =>
        Add(
            $"commands.{context.ModId}.{command.Key}.arg_{argument.Name}",
            argument.Source.Description,
            argument.Source
        );

    public string? KeyOf(ResolvedPermission permission) =>
        permission.Source is { } source
            ? Add($"permissions.{context.ModId}.{permission.Node}", source.Description, source)
            : null;

    private string? Add(string key, Text? text, Definition source) =>
        context.AddText(key, Phrase.Of(text), source.Origin);
}
