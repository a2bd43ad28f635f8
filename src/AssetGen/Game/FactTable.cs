using System.Text;
using AssetGen.Storage;

namespace AssetGen.Game;

/// <summary>Reads the tab-separated tables of <c>game/</c>.</summary>
internal static class FactTable
{
    /// <summary>Every row, of whatever version. <paramref name="name"/> is like <c>crafting/benches</c>.</summary>
    public static List<Fact> Read(string name) => Parse(Encoding.UTF8.GetString(BuiltIn.Read($"game/{name}.tsv")));

    public static List<Fact> Parse(string table)
    {
        string[]? columns = null;
        List<Fact> facts = [];
        foreach (var line in table.Split('\n'))
        {
            if (line is "" or ['#', ..])
            {
                continue;
            }

            if (columns is null)
            {
                columns = line.Split('\t');
            }
            else
            {
                facts.Add(new Fact(columns, line.Split('\t')));
            }
        }

        return facts;
    }
}
