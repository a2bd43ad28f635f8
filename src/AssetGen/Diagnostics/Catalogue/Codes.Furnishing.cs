namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code NothingToMove = Code.Warning(
        "AG7601",
        "A model without the node that its animation moves",
        "The game's animations find the part that they turn by its name. Without it, a door lets players through and a "
            + "chest opens, but both go on looking shut.",
        "In Blockbench, put the moving parts in a group of that name, with its pivot at the hinge."
    );

    public static readonly Code BedAcross = Code.Warning(
        "AG7602",
        "A bed that lies across its sleeper",
        "A sleeper lies along Z, with the head towards -Z, whatever the shape of the model.",
        "Turn the model a quarter, or say where the sleeper lies with 'seatsAt'."
    );
}
