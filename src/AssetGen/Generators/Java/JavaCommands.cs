using AssetGen.Definitions;
using AssetGen.Generators.Commands;

namespace AssetGen.Generators.Java;

/// <summary>A class for each command, and the one that registers them all.</summary>
internal sealed class JavaCommands(PluginPlan plan, CommandTexts texts, JavaFiles files)
{
    private readonly Dictionary<string, string> classes = JavaNames.Assign(
        plan.Commands.Select(command => command.Key),
        JavaNames.Type
    );
    private readonly Dictionary<string, string> methods = JavaNames.Assign(
        plan.Commands.Select(command => command.Key),
        JavaNames.Member
    );

    public void Generate()
    {
        var args = plan.Commands.SelectMany(WriteClass).ToList();
        if (args.Any(argument => argument.NeedsSupport))
        {
            files.Write("Arguments", new { });
        }

        files.Write(
            "Commands",
            new
            {
                Roots = plan.Roots.Select(Describe).ToList(),
                Commands = plan
                    .Commands.Select(command => new
                    {
                        Self = Describe(command),
                        Children = command.Children.Select(Describe).ToList(),
                    })
                    .ToList(),
            }
        );
    }

    private string ClassOf(ResolvedCommand command) => classes[command.Key] + "CommandBase";

    private object Describe(ResolvedCommand command) =>
        new
        {
            command.Usage,
            command.IsVariant,
            command.IsCollection,
            ClassName = ClassOf(command),
            Method = methods[command.Key],
        };

    private List<JavaArgument> WriteClass(ResolvedCommand command)
    {
        var imports = new JavaImports();
        var baseClass = CommandBaseClass.Of(command);
        var names = JavaNames.Assign(command.Args.Select(argument => argument.Name), JavaNames.Member);
        List<JavaArgument> args =
        [
            .. command.Args.Select(argument => new JavaArgument(
                argument,
                names[argument.Name],
                texts.KeyOf(command, argument),
                imports
            )),
        ];
        (string Type, string Name)[] parameters = command.IsCollection
            ? []
            : [("~command.system.CommandContext", "context"), .. baseClass.Parameters];
        files.Write(
            "Command",
            ClassOf(command),
            new
            {
                command.Usage,
                command.Aliases,
                command.Node,
                command.IsCollection,
                command.IsAsync,
                baseClass.Method,
                ClassName = ClassOf(command),
                Name = command.IsVariant ? null : command.Name,
                Description = command.Source.Description?.ToString(),
                DescriptionKey = texts.KeyOf(command),
                Confirm = command.Confirms,
                Args = args,
                BaseClass = imports.Use(baseClass.Type),
                Returns = command.IsAsync ? imports.Use("java.util.concurrent.CompletableFuture<Void>") : "void",
                Parameters = parameters
                    .Select(parameter => new { Type = imports.Use(parameter.Type), parameter.Name })
                    .ToList(),
                OnlySender = command.Sender == Sender.Console ? imports.Use("~console.ConsoleSender") : null,
                Imports = imports.All,
            }
        );
        return args;
    }
}
