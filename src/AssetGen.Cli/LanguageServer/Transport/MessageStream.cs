using System.Buffers;
using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.Json;
using AssetGen.Formats;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace AssetGen.Cli.LanguageServer.Transport;

/// <summary>
/// Frames messages with a <c>Content-Length</c> header. StreamJsonRpc's own framing ends the connection at the first
/// malformed message, where this one answers with an error and reads on.
/// </summary>
internal sealed class MessageStream(Stream input, Stream output, IJsonRpcMessageFormatter formatter)
    : MessageHandlerBase(formatter)
{
    private const string LengthHeader = "Content-Length:";
    private const int MostBytes = 256 * 1024 * 1024;
    private const int LongestHeader = 1024;

    private readonly BufferedStream reader = new(input);

    /// <summary>An answer to any other id would make StreamJsonRpc end the connection.</summary>
    private readonly ConcurrentDictionary<RequestId, bool> unanswered = [];

    public override bool CanRead => true;

    public override bool CanWrite => true;

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        try
        {
            while (true)
            {
                // Standard input can only be read by blocking, which must not hold up a thread of the pool.
                var body = await Task.Factory.StartNew(
                    ReadBody,
                    cancellationToken,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                );
                if (body is not null && Parse(body) is { } message)
                {
                    return message;
                }

                await WriteAsync(Refuse(body), cancellationToken);
            }
        }
        catch (EndOfStreamException)
        {
            return null;
        }
    }

    protected override ValueTask WriteCoreAsync(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        if (content is JsonRpcRequest { IsResponseExpected: true } request)
        {
            unanswered[request.RequestId] = true;
        }

        var body = new ArrayBufferWriter<byte>();
        Formatter.Serialize(body, content);
        var header = string.Create(CultureInfo.InvariantCulture, $"{LengthHeader} {body.WrittenCount}\r\n\r\n");
        output.Write([.. Encoding.ASCII.GetBytes(header), .. body.WrittenSpan]);
        return ValueTask.CompletedTask;
    }

    protected override ValueTask FlushAsync(CancellationToken cancellationToken)
    {
        output.Flush();
        return ValueTask.CompletedTask;
    }

    /// <summary>A request whose id can be read gets its error under that id, so that its sender stops waiting.</summary>
    private static JsonRpcError Refuse(byte[]? body)
    {
        if (body is null)
        {
            return Error(
                RequestId.Null,
                JsonRpcErrorCode.ParseError,
                "The message has no valid Content-Length header."
            );
        }

        try
        {
            var message = JsonElement.Parse(body);
            var id = message.Get("method").Exists ? message.Get("id") : default;
            return Error(
                id.Number is { } number ? new((long)number)
                    : id.Text is { } text ? new(text)
                    : RequestId.Null,
                JsonRpcErrorCode.InvalidRequest,
                "The message is no valid request, and answers none."
            );
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return Error(RequestId.Null, JsonRpcErrorCode.ParseError, $"The message is not JSON: {fault.Message}");
        }

        static JsonRpcError Error(RequestId id, JsonRpcErrorCode code, string words) =>
            new()
            {
                RequestId = id,
                Error = new() { Code = code, Message = words },
            };
    }

    /// <summary>Null for a body that StreamJsonRpc cannot take. Its formatter throws many types of exception for those.</summary>
    private JsonRpcMessage? Parse(byte[] body)
    {
        try
        {
            var message = Formatter.Deserialize(new(HalfCharacters.Replace(body)));
            var isExpected = message switch
            {
                JsonRpcRequest request => !string.IsNullOrEmpty(request.Method),
                IJsonRpcMessageWithId answer => unanswered.TryRemove(answer.RequestId, out _),
                _ => false,
            };
            return isExpected ? message : null;
        }
        catch (Exception)
        {
            return null;
        }
    }

    /// <summary>Null where the headers give no length.</summary>
    private byte[]? ReadBody()
    {
        int? length = null;
        for (var line = ReadLine(); line != ""; line = ReadLine())
        {
            // After a bad header, the body that was left unread stands in front of the next header.
            if (line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase) is >= 0 and var start)
            {
                var digits = line.AsSpan(start + LengthHeader.Length);
                length = int.TryParse(digits, CultureInfo.InvariantCulture, out var stated) ? stated : null;
            }
        }

        if (length is not (>= 0 and <= MostBytes))
        {
            return null;
        }

        var body = new byte[length.Value];
        reader.ReadExactly(body);
        return body;
    }

    /// <summary>Of a line that is too long to be a header, only the end is kept.</summary>
    private string ReadLine()
    {
        var line = new StringBuilder();
        for (var next = reader.ReadByte(); next != '\n'; next = reader.ReadByte())
        {
            line.Append(next >= 0 ? (char)next : throw new EndOfStreamException());
            if (line.Length > 2 * LongestHeader)
            {
                line.Remove(0, LongestHeader);
            }
        }

        return line.ToString().TrimEnd('\r');
    }
}
