namespace AssetGen.Diagnostics;

internal static class WholeWords
{
    /// <summary>
    /// The offsets at which a name stands in a text with no letter or digit beside it. An underscore parts words, so
    /// <c>Door</c> is found in <c>*Door_State_Open</c>.
    /// </summary>
    public static List<int> Find(string text, string name, StringComparison comparison = StringComparison.Ordinal)
    {
        List<int> offsets = [];
        for (
            var at = text.IndexOf(name, comparison);
            at >= 0 && name != "";
            at = text.IndexOf(name, at + 1, comparison)
        )
        {
            if (!IsInWord(at - 1) && !IsInWord(at + name.Length))
            {
                offsets.Add(at);
            }
        }

        return offsets;

        bool IsInWord(int offset) => offset >= 0 && offset < text.Length && char.IsLetterOrDigit(text[offset]);
    }
}
