namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code StateNotRecolored = Code.Warning(
            "AG7670",
            "The texture of a parent's state is needed",
            "A 'color' beside a 'parent' also recolours the textures of the parent's states, such as a lit furnace. "
                + "Without the file, that state keeps the parent's colour.",
            "On a computer that has the game, run 'assetgen game take' once to copy the file into the project. "
                + "Or build with --game and the path of the game's Assets.zip."
        )
        .WithGame(
            "The game does not have that file. If it is yours, put it at that path under public/. If another mod "
                + "has it, add --with and that mod's folder, zip or jar."
        );
}
