namespace AssetGen.Diagnostics;

/// <summary>An entry of the catalogue. Its id never changes and is never given to another fault.</summary>
/// <param name="Id">AG and four digits.</param>
/// <param name="Severity">Its severity unless the project sets another.</param>
/// <param name="Title">The fault in a few words.</param>
/// <param name="Cause">Why it is a fault.</param>
/// <param name="Cure">The hint of a finding that has no closer one.</param>
internal sealed record Code(string Id, Severity Severity, string Title, string Cause, string Cure)
{
    /// <summary>
    /// True where the fault leaves nothing sound to write, or guards a user's files. Lowering it would ship a pack
    /// with holes in it, so it stays an error.
    /// </summary>
    public bool IsFatal { get; private init; }

    /// <summary>
    /// Takes the place of a <see cref="Cure"/> that asks for the game's files, once those have been given and do not help.
    /// </summary>
    public string? CureWithGame { get; private init; }

    public static Code Fatal(string id, string title, string cause, string cure) =>
        new(id, Severity.Error, title, cause, cure) { IsFatal = true };

    public static Code Error(string id, string title, string cause, string cure) =>
        new(id, Severity.Error, title, cause, cure);

    public static Code Warning(string id, string title, string cause, string cure) =>
        new(id, Severity.Warning, title, cause, cure);

    public static Code Info(string id, string title, string cause, string cure) =>
        new(id, Severity.Info, title, cause, cure);

    public Code WithGame(string cure) => this with { CureWithGame = cure };
}
