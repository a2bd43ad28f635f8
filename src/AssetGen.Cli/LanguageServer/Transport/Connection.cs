using System.Collections.Concurrent;
using System.Text.Json;
using AssetGen.Cli.LanguageServer.Protocol;
using StreamJsonRpc;

namespace AssetGen.Cli.LanguageServer.Transport;

/// <summary>The line to the editor. Handlers start in the order of their messages, and a failure in one never ends it.</summary>
internal sealed class Connection : IDisposable
{
    private readonly JsonRpc rpc;
    private readonly ConcurrentDictionary<string, bool> shown = [];

    public Connection(Stream input, Stream output)
    {
        var formatter = new SystemTextJsonFormatter();
        formatter.JsonSerializerOptions.TypeInfoResolver = ProtocolJson.Default;
        rpc = new(new MessageStream(input, output, formatter))
        {
            CancelLocallyInvokedMethodsWhenConnectionIsClosed = true,
        };
    }

    /// <summary>Ends when the editor closes its side.</summary>
    public Task ListenAsync()
    {
        rpc.StartListening();
        return rpc.Completion;
    }

    /// <summary>A <see cref="RequestException"/> from the handler becomes the error that the editor gets.</summary>
    public void OnRequest<TParams, TResult>(string method, Func<TParams, CancellationToken, Task<TResult>> handle)
    {
        Add(method, AnswerAsync);

        async Task<JsonElement> AnswerAsync(JsonElement given = default, CancellationToken cancellation = default)
        {
            try
            {
                return ProtocolJson.Write(await handle(ProtocolJson.Read<TParams>(given), cancellation));
            }
            catch (RequestException refusal)
            {
                throw new LocalRpcException(refusal.Message) { ErrorCode = (int)refusal.Code };
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                Log(failure);
                throw new LocalRpcException(Describe(failure)) { ErrorCode = (int)ErrorCode.InternalError };
            }
        }
    }

    /// <summary>A notification has no answer, so its failure is shown to the user.</summary>
    public void OnNotification<TParams>(string method, Action<TParams> handle)
    {
        Add(method, Handle);

        void Handle(JsonElement given = default)
        {
            try
            {
                handle(ProtocolJson.Read<TParams>(given));
            }
            catch (RequestException refusal)
            {
                ShowOnce(MessageType.Error, $"AssetGen passed over {method}. {refusal.Message}");
            }
            catch (Exception failure)
            {
                Report(failure);
            }
        }
    }

    public async Task NotifyAsync<TParams>(string method, TParams content)
    {
        try
        {
            await rpc.NotifyWithParameterObjectAsync(method, ProtocolJson.Write(content));
        }
        catch (Exception failure) when (failure is ConnectionLostException or ObjectDisposedException or IOException)
        {
            // The editor has gone, and the server is about to end.
        }
    }

    /// <summary>False where the editor refuses, or has gone.</summary>
    public async Task<bool> TryRequestAsync<TParams>(string method, TParams content)
    {
        try
        {
            await rpc.InvokeWithParameterObjectAsync(method, ProtocolJson.Write(content));
            return true;
        }
        catch (Exception failure) when (failure is RemoteRpcException or ObjectDisposedException or IOException)
        {
            return false;
        }
    }

    public void Show(MessageType type, string message) =>
        _ = NotifyAsync("window/showMessage", new MessageParams(type, message));

    /// <summary>For a cause that lasts, which would otherwise be shown at each keystroke.</summary>
    public void ShowOnce(MessageType type, string message)
    {
        if (shown.TryAdd(message, true))
        {
            Show(type, message);
        }
    }

    /// <summary>Shows an unexpected failure, and puts its details into the editor's log.</summary>
    public void Report(Exception failure)
    {
        Log(failure);
        ShowOnce(MessageType.Error, Describe(failure));
    }

    public void Dispose() => rpc.Dispose();

    private static string Describe(Exception failure) =>
        failure is IOException or UnauthorizedAccessException
            ? $"AssetGen cannot read or write a file: {failure.Message}"
            : $"AssetGen failed: {failure.Message} This is a fault of AssetGen, and its log has the details.";

    private void Log(Exception failure) =>
        _ = NotifyAsync("window/logMessage", new MessageParams(MessageType.Error, failure.ToString()));

    private void Add(string method, Delegate handler) =>
        rpc.AddLocalRpcMethod(
            handler.Method,
            handler.Target,
            new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true }
        );
}
