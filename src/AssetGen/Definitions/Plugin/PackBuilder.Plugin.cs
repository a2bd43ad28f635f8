using System.Reflection;
using AssetGen.Definitions.Nodes;

namespace AssetGen.Definitions;

public sealed partial class PackBuilder
{
    private readonly HashSet<MemberInfo> searched = [];

    /// <summary>
    /// Adds the commands that <see cref="CommandAttribute"/> declares in these classes and in those nested in them.
    /// Files under <c>definitions/</c> are searched without this call.
    /// </summary>
    public PackBuilder AddCommands(params IEnumerable<Type> classes)
    {
        foreach (
            var command in AttributedCommand.FindIn(AttributedCommand.MembersOf(classes).Where(searched.Add), this)
        )
        {
            entries.Add(new("commands", command.Position, new MapNode([command], command.Position)));
        }

        return this;
    }
}
