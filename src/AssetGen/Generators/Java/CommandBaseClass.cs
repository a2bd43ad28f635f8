using AssetGen.Definitions;
using AssetGen.Generators.Commands;

namespace AssetGen.Generators.Java;

/// <summary>The server's class for a kind of sender, and the method that it leaves abstract.</summary>
/// <param name="Name">Its simple name.</param>
/// <param name="Method">The method's name.</param>
/// <param name="Parameters">What the method takes after the context.</param>
internal sealed record CommandBaseClass(string Name, string Method, params (string Type, string Name)[] Parameters)
{
    public const string Store = "com.hypixel.hytale.component.Store<~universe.world.storage.EntityStore>";
    public const string Ref = "com.hypixel.hytale.component.Ref<~universe.world.storage.EntityStore>";

    private static readonly (string, string) World = ("~universe.world.World", "world");
    private static readonly (string, string) Player = ("~universe.PlayerRef", "player");
    private static readonly (string, string)[] OfPlayer = [(Store, "store"), (Ref, "ref"), Player, World];

    public string Type => "~command.system.basecommands." + Name;

    public static CommandBaseClass Of(ResolvedCommand command) =>
        command switch
        {
            { IsCollection: true } => new("AbstractCommandCollection", ""),
            { Sender: Sender.Player, IsAsync: true } => new("AbstractAsyncPlayerCommand", "executeAsync", OfPlayer),
            { Sender: Sender.Player } => new("AbstractPlayerCommand", "execute", OfPlayer),
            { Sender: Sender.World, IsAsync: true } => new("AbstractAsyncWorldCommand", "executeAsync", World),
            { Sender: Sender.World } => new("AbstractWorldCommand", "execute", World, (Store, "store")),
            { Sender: Sender.TargetPlayer } => new(
                "AbstractTargetPlayerCommand",
                "execute",
                (Ref, "source"),
                (Ref, "target"),
                Player,
                World,
                (Store, "store")
            ),
            { Sender: Sender.TargetEntity } => new(
                "AbstractTargetEntityCommand",
                "execute",
                ($"java.util.List<{Ref}>", "targets"),
                World,
                (Store, "store")
            ),
            { IsAsync: true } => new("AbstractAsyncCommand", "executeAsync"),
            _ => new("CommandBase", "executeSync"),
        };
}
