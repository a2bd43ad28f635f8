using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

internal sealed class IdRule(string type) : Rule
{
    /// <summary>The game loads the asset whatever this names.</summary>
    public bool IsQuiet { get; init; }

    protected override void CheckValue(Field field)
    {
        if (field.Value.Text is { } id)
        {
            field.Context.References.ToAsset(field, type, id, IsQuiet);
        }
        else
        {
            field.RefuseKind("a string");
        }
    }
}
