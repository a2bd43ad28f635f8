using System.Reflection;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;

namespace AssetGen.Definitions;

/// <summary>A command as attributes declare it, on its way to the nodes that YAML would give.</summary>
/// <param name="pack">Leads from an attribute to its place.</param>
/// <param name="first">The attribute that first named it, perhaps only as part of a longer path.</param>
internal sealed class AttributedCommand(PackBuilder pack, CommandAttribute first)
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Static
        | BindingFlags.Instance;

    private readonly OrderedDictionary<string, AttributedCommand> subcommands = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(MemberInfo Member, CommandAttribute Attribute)> members = [];

    public static IEnumerable<Entry> FindIn(IEnumerable<MemberInfo> candidates, PackBuilder pack)
    {
        var found = candidates
            .SelectMany(member =>
                member
                    .GetCustomAttributes<CommandAttribute>()
                    .Select(attribute => (Member: member, Attribute: attribute))
            )
            .OrderBy(pair => pair.Attribute.Place.File, StringComparer.Ordinal)
            .ThenBy(pair => pair.Attribute.Place.Line)
            .ThenBy(pair => pair.Member.MetadataToken);
        var root = new AttributedCommand(pack, new());
        foreach (var (member, attribute) in found)
        {
            var command = root;
            foreach (var word in PathOf(member).DefaultIfEmpty(member.Name))
            {
                command.subcommands.TryAdd(word, new(pack, attribute));
                command = command.subcommands[word];
            }

            command.members.Add((member, attribute));
        }

        return root.SubcommandEntries();
    }

    public static IEnumerable<MemberInfo> MembersOf(IEnumerable<Type> classes) =>
        classes.SelectMany<Type, MemberInfo>(type =>
            [type, .. type.GetMethods(Declared), .. MembersOf(type.GetNestedTypes(Declared))]
        );

    private static IEnumerable<string> PathOf(MemberInfo? member) =>
        member is null
            ? []
            : PathOf(member.DeclaringType)
                .Concat(
                    member.GetCustomAttribute<CommandAttribute>() is { } attribute
                        ? (attribute.Path ?? member.Name).Split(' ', StringSplitOptions.RemoveEmptyEntries)
                        : []
                );

    private IEnumerable<Entry> SubcommandEntries() => subcommands.Select(inner => inner.Value.ToEntry(inner.Key));

    private ObjectNodes At((string File, int Line) place) => pack.At(place.File, place.Line);

    private Entry ToEntry(string name)
    {
        var nodes = At(first.Place);
        var methods = members.Where(pair => pair.Member is MethodInfo).ToList();
        List<Entry> keys = [.. members.Except(methods.Skip(1)).SelectMany(pair => KeysOf(pair.Member, pair.Attribute))];
        if (methods.Count > 1)
        {
            keys.Add(
                nodes.Entry(
                    "variants",
                    methods.Skip(1).Select(pair => VariantOf(pair.Member, pair.Attribute, methods)).ToList()
                )
            );
        }

        if (subcommands.Count > 0)
        {
            keys.Add(nodes.Entry("subcommands", nodes.Map(SubcommandEntries())));

            // Without a key of its own, it would only list its subcommands.
            if (methods.Count > 0 && !keys.Any(key => key.Is("sender")))
            {
                keys.Add(nodes.Entry("sender", Sender.Any));
            }
        }

        return nodes.Entry(name, nodes.Map(keys));
    }

    private MapNode VariantOf(
        MemberInfo method,
        CommandAttribute attribute,
        List<(MemberInfo Member, CommandAttribute Attribute)> all
    )
    {
        var nodes = At(attribute.Place);
        var isOverload = all.Count(pair => pair.Member.Name == method.Name) > 1;
        return nodes.Map([nodes.Entry("id", isOverload ? null : method.Name), .. KeysOf(method, attribute)]);
    }

    private List<Entry> KeysOf(MemberInfo member, CommandAttribute attribute)
    {
        var nodes = At(attribute.Place);
        List<Entry> keys = [.. nodes.Of(attribute.Keys.Without(nameof(Definition.Id))).Entries];
        AddList(
            "childPermissions",
            member.GetCustomAttributes<ChildPermissionAttribute>().Select(child => At(child.Place).Of(child.Keys))
        );
        if (member is MethodInfo method)
        {
            AddList(
                "args",
                method
                    .GetParameters()
                    .Select(parameter =>
                        AttributedArgument.ToNode(
                            parameter,
                            At(parameter.GetCustomAttribute<ArgAttribute>()?.Place ?? attribute.Place)
                        )
                    )
            );
            if (method.ReturnType.GetMethod(nameof(Task.GetAwaiter), Type.EmptyTypes) is not null)
            {
                keys.Add(nodes.Entry("async", true));
            }
        }

        return keys;

        void AddList(string key, IEnumerable<MapNode> items)
        {
            if (items.ToList() is [_, ..] list)
            {
                keys.Add(nodes.Entry(key, list));
            }
        }
    }
}
