using System.Text.Json;
using System.Text.Json.Serialization;

namespace AssetGen.Cli.LanguageServer.Protocol;

/// <summary>Reads and writes the protocol's records. A constructor's parameter without a default is required.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(JsonElement))]
[JsonSerializable(typeof(object))]
[JsonSerializable(typeof(InitializeParams))]
[JsonSerializable(typeof(InitializeResult))]
[JsonSerializable(typeof(RegistrationParams))]
[JsonSerializable(typeof(MessageParams))]
[JsonSerializable(typeof(ConfigurationParams))]
[JsonSerializable(typeof(FoldersParams))]
[JsonSerializable(typeof(WatchedFilesParams))]
[JsonSerializable(typeof(DidOpenParams))]
[JsonSerializable(typeof(DidChangeParams))]
[JsonSerializable(typeof(DocumentParams))]
[JsonSerializable(typeof(PositionParams))]
[JsonSerializable(typeof(PublishDiagnosticsParams))]
[JsonSerializable(typeof(LspCompletionList))]
[JsonSerializable(typeof(LspHover))]
[JsonSerializable(typeof(ReferenceParams))]
[JsonSerializable(typeof(List<Location>))]
[JsonSerializable(typeof(PrepareRenameResult))]
[JsonSerializable(typeof(RenameParams))]
[JsonSerializable(typeof(DocumentEdit))]
[JsonSerializable(typeof(RenameFile))]
[JsonSerializable(typeof(SymbolParams))]
[JsonSerializable(typeof(List<SymbolInformation>))]
[JsonSerializable(typeof(CodeActionParams))]
[JsonSerializable(typeof(List<CodeAction>))]
[JsonSerializable(typeof(List<ColorInformation>))]
[JsonSerializable(typeof(ColorPresentationParams))]
[JsonSerializable(typeof(List<ColorPresentation>))]
internal sealed partial class ProtocolJson : JsonSerializerContext
{
    public static T Read<T>(JsonElement given)
    {
        try
        {
            return given is T raw ? raw
                : given.ValueKind == JsonValueKind.Object && given.Deserialize(typeof(T), Default) is T read ? read
                : throw new JsonException("An object is expected.");
        }
        catch (JsonException fault)
        {
            throw new RequestException($"The parameters are wrong: {fault.Message}", ErrorCode.InvalidParams);
        }
    }

    public static JsonElement Write<T>(T value) => JsonSerializer.SerializeToElement(value, typeof(T), Default);
}
