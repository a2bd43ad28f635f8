using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

/// <summary>A value in an asset, with the key that findings call it by.</summary>
internal readonly record struct Field(Walk Walk, string Key, JsonElement Value)
{
    /// <summary>A parent may supply the keys that it leaves out.</summary>
    public bool Inherits { get; init; }

    public CheckContext Context => Walk.Context;

    public Field this[string key] => this with { Key = key, Value = Value.Get(key) };

    public void Report(Code code, string message, string? hint = null) =>
        Context.Diagnostics.Report(code, Walk.Json.PositionOf(Value), message, hint);

    public void Report(JsonProperty key, Code code, string message, string? hint = null) =>
        Context.Diagnostics.Report(code, Walk.Json.PositionOf(key), message, hint);

    /// <summary>Reports a fault of the value's form, unless the game's own schema has ruled on it.</summary>
    public void Refuse(Code code, string message, string? hint = null)
    {
        if (!Walk.IsSettled(Value))
        {
            Report(code, message, hint);
        }
    }

    public void RefuseKind(string wanted) => Refuse(Codes.WrongKind, $"'{Key}' must be {wanted}");
}
