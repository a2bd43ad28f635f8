using System.Text.Json.Nodes;
using AssetGen.Formats;

namespace AssetGen.Definitions;

/// <summary>Makes the values of <c>Set</c>, <c>Fields</c> and <c>Vars</c>.</summary>
public static class Json
{
    /// <summary>In <c>Set</c>, it writes a JSON <c>null</c>, which clears an inherited value. C#'s null removes the key.</summary>
    public const string Null = GameJson.NullWord;

    /// <summary>
    /// The properties of an object, often an anonymous one, as they are named: <c>Json.Of(new { MaxStack = 5 })</c>.
    /// A null is kept, so that it can remove a key.
    /// </summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is a text, a number or a list.</exception>
    public static JsonObject Of(object value) =>
        PlainObjects.ToJsonWithNulls(value) as JsonObject
        ?? throw new ArgumentException("Give an object with properties, like new { MaxStack = 5 }.", nameof(value));
}
