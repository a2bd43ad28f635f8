namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code UnknownState = Code.Warning(
        "AG7514",
        "A name is nearly that of one of the block's states",
        "The game loads any name under 'changes', 'shapes' or 'stages', and the block then never takes that state.",
        "Correct the name, or add the state under 'placed.states'."
    );
}
