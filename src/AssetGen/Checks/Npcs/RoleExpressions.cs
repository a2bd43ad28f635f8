using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Npcs;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Npcs;

/// <summary>A role's <c>{ "Compute": ... }</c>, which may use the file's own parameters and a few names of the game's.</summary>
internal static class RoleExpressions
{
    public const string Key = "Compute";

    public static bool IsComputed(JsonElement value) => value.Get(Key).Exists;

    public static bool IsCompute(JsonType type) => type is NamedType { Name: "Npc.ExpressionDynamic" };

    /// <summary>What an attribute takes when it is written out.</summary>
    public static JsonType WithoutCompute(JsonType type) =>
        type is EitherType either
        && Array.FindAll(either.Choices, choice => !IsCompute(choice)) is [var first, ..] plain
            ? plain.Length == 1
                ? first
                : new EitherType(plain)
            : type;

    /// <param name="compute">The expression's text.</param>
    /// <param name="scopes">The <c>Parameters</c> that are in reach.</param>
    public static void Check(in Field compute, List<JsonElement> scopes)
    {
        if (compute.Value.Text is not { } text)
        {
            return;
        }

        var (names, fault) = RoleExpression.Parse(text);
        if (fault is not null)
        {
            compute.Report(Codes.BadExpression, $"the game cannot read the expression '{text}': {fault}");
        }

        var builtIn = compute.Context.Game.ExpressionNames;
        foreach (
            var name in names.Where(name => !builtIn.Contains(name) && !scopes.Exists(scope => scope.Get(name).Exists))
        )
        {
            var known = scopes.SelectMany(scope => scope.Properties).Select(parameter => parameter.Name);
            compute.Report(
                Codes.UnknownParameter,
                $"'{name}' is not among this file's 'Parameters'",
                Spelling.DidYouMean(name, known.Concat(builtIn))
                    ?? $"Declare it there: \"{name}\": {{ \"Value\": ... }}."
            );
        }
    }
}
