using System.Text.Json.Nodes;

namespace AssetGen.Tests.Support;

internal static class JsonAssert
{
    /// <summary>Equal in meaning. Single quotes in <paramref name="expected"/> stand for double ones.</summary>
    public static void Equal(string expected, JsonNode? actual) =>
        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(expected.Replace('\'', '"')), actual),
            $"Expected {expected}\nbut got {actual?.ToJsonString()}"
        );
}
