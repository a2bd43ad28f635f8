using AssetGen.Definitions;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Effects;

/// <summary>What players see effects called, on their own and in the descriptions of items.</summary>
internal static class EffectNames
{
    public static string KeyOf(ProjectContext project, Effect effect) => $"entityEffects.{project.ModId}.{effect.Id}";

    public static Phrase? Of(Effect effect) => Phrase.Of(effect.Name, Phrase.BaseName(null, effect.Id));

    /// <summary>The names of these effects as one list; null where there are none.</summary>
    public static Phrase? Join(ProjectContext project, IReadOnlyList<string> ids) =>
        ids is [] ? null : Phrase.Join([.. ids.Distinct().Select(id => Mention(project, id))]);

    /// <summary>
    /// One of the pack's effects is named under its own key, so a translation of its name reaches the descriptions too.
    /// The game gives few of its effects a name, so those go by their ids.
    /// </summary>
    private static Phrase Mention(ProjectContext project, string id)
    {
        var effect = project
            .Definitions.All<Effect>()
            .FirstOrDefault(own => own.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
        if (effect is null)
        {
            return Phrase.BaseName(null, id);
        }

        var wording = effect.Name ?? new Text(new Dictionary<string, string>());
        return new(wording, KeyOf(project, effect)) { Fallback = Phrase.BaseName(null, effect.Id) };
    }
}
