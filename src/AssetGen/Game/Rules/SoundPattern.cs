using System.IO.Enumeration;

namespace AssetGen.Game.Rules;

/// <summary>Some of the game's sound events.</summary>
/// <param name="Pattern">Their ids, with a star for any letters.</param>
/// <param name="IsCertain">False where what is known of them may not hold for each one.</param>
internal sealed record SoundPattern(string Pattern, bool IsCertain)
{
    public bool Matches(string id) => FileSystemName.MatchesSimpleExpression(Pattern, id);
}
