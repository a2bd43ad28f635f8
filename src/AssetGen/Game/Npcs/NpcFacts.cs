namespace AssetGen.Game.Npcs;

internal static class NpcFacts
{
    extension(TargetGame game)
    {
        /// <summary>The constants and functions that every role's expressions may use.</summary>
        public List<string> ExpressionNames =>
            game.Once(game => game.Table("npcs/expression-names").ConvertAll(row => row["name"]));

        /// <summary>By their kind and type, like <c>Sensor.Player</c>.</summary>
        public Dictionary<string, BuilderFacts> Builders =>
            game.Once(game =>
                game.Table("npcs/builders").ToDictionary(row => row["builder"], row => new BuilderFacts(row))
            );

        /// <summary>By the type of interaction. The empty name stands for the game's other types.</summary>
        public Dictionary<string, AttackStep> AttackSteps =>
            game.Once(game =>
                game.Table("npcs/attack-steps")
                    .ToDictionary(
                        row => row["type"],
                        row => new AttackStep(row.List("steps"), row.List("roots"), row["refused"] != "")
                    )
            );

        /// <summary>The values that a role has where it gives none, by their keys, and other figures.</summary>
        public Dictionary<string, double> RoleFigures =>
            game.Once(game => game.Table("npcs/figures").ToDictionary(row => row["name"], row => row.Number("value")));
    }
}
