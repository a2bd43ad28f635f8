using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>A value in a file, with the key that findings call it by.</summary>
internal readonly record struct Field(Walk Walk, string Key, JsonElement Value)
{
    /// <summary>A parent may supply the keys that it leaves out.</summary>
    public bool Inherits { get; init; }

    /// <summary>Those of its key.</summary>
    public Traits Traits { get; init; }

    /// <summary>The shape that has its key.</summary>
    public NamedShape? Owner { get; init; }

    /// <summary>How many objects lie around it.</summary>
    public int Depth { get; init; }

    /// <summary>Whether findings point at the key of the value, as for an id that is a map's key.</summary>
    public bool IsKey { get; init; }

    public SourcePosition Position => Walk.Json.Trace(Value, IsKey).Position;

    public CheckContext Context => Walk.Context;

    public Field this[string key] => this with { Key = key, Value = Value.Get(key) };

    public static Field Of(Walk walk, TypedValue typed) =>
        new(walk, typed.Key, typed.Value)
        {
            Inherits = typed.Inherits,
            Traits = typed.Traits,
            Owner = typed.Owner,
            Depth = typed.Depth,
        };

    /// <summary>Unless another cause is given, findings fold with those of the same code and key.</summary>
    public void Report(Code code, string message, string? hint = null, string? cause = null, Fix? fix = null)
    {
        if (Walk.Refusal is { } milder && code.Severity == Severity.Error)
        {
            // Such a file is an exported one, often of a single line, so the keys that lead to the value are named.
            (code, message, hint) = (milder, $"at {Walk.Json.PathOf(Value)}, {message}", hint ?? code.Cure);
        }
        else if (code.Severity == Severity.Error && RestsOnOurFacts(code) && Context.NewerGame.OutdatesShapes)
        {
            (cause, code, hint, fix) = ($"{code.Id} {cause ?? Key}", Codes.MayHaveChanged, hint ?? code.Cure, null);
            message = $"in {Context.Game.Version}, {message}";
        }

        Context.Diagnostics.Report(code, Position, message, hint, cause ?? Key, fix: fix);
    }

    public void Report(JsonProperty key, Code code, string message, string? hint = null, Fix? fix = null) =>
        Context.Diagnostics.Report(code, Walk.Json.PositionOf(key), message, hint, cause: key.Name, fix: fix);

    /// <summary>A fix that writes another name in place of this one. Null without a name, or where it cannot be edited.</summary>
    public Fix? Replacing(string name, string? replacement, bool isSafe) =>
        Fix.Replacing(Walk.Json.Trace(Value, IsKey), name, replacement, isSafe);

    public void RefuseKind(string wanted) =>
        Report(Codes.WrongKind, $"'{Key}' must be {wanted}", $"Write {wanted} here.");

    /// <summary>A name that is missing was looked for in the game's own files, and a manifest's range is the author's slip.</summary>
    private static bool RestsOnOurFacts(Code code) =>
        code != Codes.MissingReference && code != Codes.WrongCase && code != Codes.BadVersion && !code.IsFatal;
}
