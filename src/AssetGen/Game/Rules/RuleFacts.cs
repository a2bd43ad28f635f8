using AssetGen.Diagnostics;

namespace AssetGen.Game.Rules;

/// <summary>The rules that the server has in its code, and that no schema holds.</summary>
internal static class RuleFacts
{
    extension(TargetGame game)
    {
        /// <summary>By the name of the shape whose keys they are about.</summary>
        public Dictionary<string, List<KeyRule>> KeyRules => game.Once(ReadKeyRules);

        /// <summary>
        /// The keys that may be left out, but not written as null, each as <c>Shape.Key</c>. The value is false where only
        /// a server that is older than every target is known to refuse it.
        /// </summary>
        public Dictionary<string, bool> NotNullKeys => game.Once(ReadNotNullKeys);

        public List<SoundPattern> StereoSounds =>
            game.Once(game =>
                game.Table("rules/stereo-sounds")
                    .ConvertAll(row => new SoundPattern(row["pattern"], row["severity"] == "error"))
            );
    }

    private static Dictionary<string, List<KeyRule>> ReadKeyRules(TargetGame game)
    {
        Dictionary<string, List<KeyRule>> byShape = [];
        foreach (var row in game.Table("rules/keys"))
        {
            var rule = new KeyRule(row);
            foreach (var shape in row.List("shapes"))
            {
                byShape.TryAdd(shape, []);
                byShape[shape].Add(rule);
            }
        }

        return byShape;
    }

    private static Dictionary<string, bool> ReadNotNullKeys(TargetGame game)
    {
        Dictionary<string, bool> keys = [];
        foreach (var row in game.Table("rules/not-null").Where(row => row["default"] != ""))
        {
            foreach (var shape in row.List("shapes"))
            {
                keys[$"{shape}.{row["key"]}"] = row["codes"] == Codes.RefusedNull.Id;
            }
        }

        return keys;
    }
}
