namespace AssetGen.Cli.LanguageServer.Protocol;

internal enum ErrorCode
{
    InvalidRequest = -32600,
    InvalidParams = -32602,
    InternalError = -32603,
    ServerNotInitialized = -32002,
    RequestFailed = -32803,
}

/// <summary>Refuses a request, with words that the editor shows to the user.</summary>
internal sealed class RequestException(string message, ErrorCode code = ErrorCode.RequestFailed) : Exception(message)
{
    public ErrorCode Code => code;
}
