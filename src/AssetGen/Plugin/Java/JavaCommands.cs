using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Plugin;
using AssetGen.Generators;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>A class for each command, and the one that registers them all.</summary>
internal sealed class JavaCommands(GeneratorContext context, PluginPlan plan, JavaFiles files)
{
    private const string CommandTemplate = "templates/java/Command.java.scriban";

    private readonly CommandTexts texts = new(context);
    private readonly CommandConventions conventions = context.Game.CommandConventions;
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
        if (plan.Commands.FirstOrDefault(command => command.IsOpen) is { } open)
        {
            context.ReportUnserved(
                open.Source.PositionOf(nameof(open.Source.Open)),
                $"the Java of the open command /{open.Path}",
                other => other.CommandConventions.Opener == conventions.Opener
            );
        }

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
        var baseClass = command.Base;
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
        var text = files.Write(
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
                conventions.Opener,
                conventions.CallsOpener,
                ClassName = ClassOf(command),
                Name = command.IsVariant ? null : command.Name,
                Description = command.Source.Description?.ToString(),
                DescriptionKey = texts.KeyOf(command),
                Confirm = command.Confirms,
                Groups = plan.ServerGroupsOf(command),
                Args = args,
                BaseClass = imports.Use(baseClass.Class),
                Returns = command.IsAsync ? imports.Use("java.util.concurrent.CompletableFuture<Void>") : "void",
                Parameters = baseClass
                    .Parameters.Select(parameter => new { Type = imports.Use(parameter.Class), parameter.Name })
                    .ToList(),
                OnlySender = command.Sender == Sender.Console ? imports.Use("~console.ConsoleSender") : null,
                Imports = imports.All,
            }
        );
        if (command.IsOpen && text is not null)
        {
            CheckOpener(text);
        }

        if (command.SetsGroups && text?.Contains("setPermissionGroups", StringComparison.Ordinal) == false)
        {
            context.Diagnostics.Report(
                Codes.TemplateWithoutGroups,
                SourcePosition.Of(CommandTemplate),
                "this does not call setPermissionGroups, so the 'groups' of commands do not reach the server"
            );
        }

        return args;
    }

    /// <summary>A project's copy of the template does not follow the target by itself.</summary>
    private void CheckOpener(string java)
    {
        if (
            !java.Contains(conventions.Opener, StringComparison.Ordinal)
            && context
                .Game.OtherVersions()
                .Select(other => other.CommandConventions.Opener)
                .FirstOrDefault(opener => java.Contains(opener, StringComparison.Ordinal))
                is { } lacking
        )
        {
            context.Diagnostics.Report(
                Codes.TemplateForOtherVersion,
                SourcePosition.Of(CommandTemplate),
                $"this opens a command with {lacking}(), where {context.Game.Version} has {conventions.Opener}()"
            );
        }
    }
}
