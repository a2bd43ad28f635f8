using AssetGen.Formats.Lang;
using AssetGen.Storage;

namespace AssetGen.Output;

/// <summary>A folder's ledgers, as one delivery sees them: its own, and those of the other projects that write there.</summary>
internal sealed class Shares
{
    private readonly OutputFolder folder;
    private readonly List<Ledger> others;

    public Shares(Delivery delivery, List<Ledger> ledgers)
    {
        (folder, others) = (delivery.Folder, ledgers);
        var picked = delivery.LedgerOwner?.Pick(others, folder, delivery.Pack) ?? [others[0]];
        var signature = delivery.LedgerOwner?.SignatureIn(folder);
        others.RemoveAll(picked.Contains);
        Own = picked is [var only] && only.Signature == signature ? only : Ledger.Union(signature, picked);
    }

    public Ledger Own { get; }

    /// <summary>The name of another project that wrote a file too; null where none did.</summary>
    public string? OtherWriterOf(string path) =>
        others.Count == 0 ? null : NameOf(others.Find(ledger => ledger.Find(path) is not null));

    public string? OtherWriterOf(string path, string key) =>
        NameOf(others.Find(ledger => ledger.Find(path)?.Keys.Contains(key) == true));

    /// <summary>For a file that has been forced from the others. Of a .lang file they keep their own lines.</summary>
    public void Take(string path)
    {
        if (LangPath.Of(path) is null)
        {
            others.ForEach(ledger => ledger.Remove(path));
        }
    }

    /// <summary>The folder's ledger file, with <paramref name="own"/> as this delivery's part of it.</summary>
    public byte[] ToBytes(params LedgerFile.Section[] own) =>
        LedgerFile.ToBytes(others.Select(LedgerFile.SectionOf).Concat(own));

    private string? NameOf(Ledger? ledger) =>
        ledger switch
        {
            null => null,
            { Signature: null } => "another project",
            { Signature: (var modId, "") } => $"the pack {modId}",
            { Signature.Project: var path } => $"the project in {Path.GetFullPath(path, RealPath.Of(folder.Root))}",
        };
}
