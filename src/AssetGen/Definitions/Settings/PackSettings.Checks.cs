namespace AssetGen.Definitions;

public sealed partial record PackSettings
{
    /// <summary>
    /// Files of <c>overlay/</c> and <c>public/</c> that are meant to replace the game's: each an id, or the path in the
    /// pack of a file or folder.
    /// </summary>
    public IReadOnlyList<string> Replaces
    {
        get => GetList<string>();
        init => Put(value);
    }
}
