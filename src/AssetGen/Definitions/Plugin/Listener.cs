using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A Java method that the server calls for an event. The id names the method.</summary>
public sealed record Listener : Definition
{
    /// <summary>A listener; it needs an <see cref="Event"/>.</summary>
    public Listener(string id) => Id = id;

    /// <summary>
    /// One of the server's events, such as <c>PlayerReadyEvent</c>, or any event class with its package.
    /// </summary>
    [Key(Required = true, Shorthand = true)]
    [Names(NameSort.Event)]
    public string Event
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>
    /// <c>first</c>, <c>early</c>, <c>normal</c>, <c>late</c>, <c>last</c>, or a number from -32768 to 32767. The
    /// lowest runs first.
    /// </summary>
    public string Priority
    {
        get => Get("normal");
        init => Put(value);
    }

    /// <summary>
    /// The method takes and returns a future; for asynchronous events such as <c>PlayerChatEvent</c>.
    /// </summary>
    public bool Async
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>The method's comment.</summary>
    public string? Description
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
