using AssetGen.Diagnostics;

namespace AssetGen.Plugin.Commands;

/// <summary>The names and aliases at one level, which the server compares without their case.</summary>
internal sealed class NameScope(DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, string> owners = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False after reporting that the name is taken.</summary>
    public bool Claim(string name, string owner, SourcePosition position)
    {
        if (owners.TryAdd(name, $"{owner} at {position}"))
        {
            return true;
        }

        diagnostics.Report(Codes.NameUsedTwice, position, $"'{name}' is used twice: as {owner}, and as {owners[name]}");
        return false;
    }
}
