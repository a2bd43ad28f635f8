using AssetGen.Analysis;
using AssetGen.Game.Shapes;

namespace AssetGen.Editing.Yaml.Words;

/// <summary>Says which words a value of one of the game's types may be.</summary>
internal static class GameWords
{
    public static IEnumerable<Vocabulary> Of(YamlContext context, JsonType type) =>
        AlternativesOf(type)
            .Select<JsonType, Vocabulary?>(alternative =>
                alternative switch
                {
                    IdType id => new IdList(context.Names, id.AssetType),
                    FileType file => new CommonFiles(context.Names, file),
                    ChoiceType choice => new WordList(choice.Words),
                    _ when alternative == JsonType.Flag => WordList.Switch,
                    _ when alternative == JsonType.TextKey => new IdList(context.Names, NameTypes.Text),
                    _ => null,
                }
            )
            .OfType<Vocabulary>();

    /// <summary>What remains of a type once its alternatives and its other names are opened.</summary>
    public static List<JsonType> AlternativesOf(JsonType type)
    {
        List<JsonType> found = [];
        HashSet<JsonType> opened = [];
        Open(type);
        return found;

        void Open(JsonType next)
        {
            if (!opened.Add(next))
            {
                return;
            }

            if (next is EitherType either)
            {
                Array.ForEach(either.Choices, Open);
            }
            else if (next is NamedType { Shape.Alias: { } alias })
            {
                Open(alias);
            }
            else
            {
                found.Add(next);
            }
        }
    }
}
